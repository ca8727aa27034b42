import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: {
    staff: "サービス、営業時間、料金はマネージャーが、チームは管理者が変更します。",
    manager: "チーム、個人情報、Webhookは管理者が扱います。",
    admin: "",
  },
  groups: {
    offer: "店舗とサービス",
    guests: "お客様へのご案内",
    connections: "外部ツールとの連携",
    administration: "管理",
  },
  about: {
    settings: "店名、ロゴ、色、連絡先。",
    frontPage: "写真、紹介文、スタッフ、住所、規約ページ。",
    business: "営業時間と、新しいサービスや担当者の初期値。",
    services: "予約できる内容と、その所要時間、受付時間、料金、質問。",
    resources: "担当者の勤務時間と、サービスで共用する部屋や設備。",
    blackouts: "休業日など、予約を受け付けない期間。",
    availability: "サービスごとの1週間の受付時間と例外。",
    plans: "会員プランと回数券。",
    share: "予約ページのリンク、QRコード、埋め込み用のコード。",
    mail: "予約の通知先と、お客様に届くメールの内容。",
    kiosks: "お客様がご自身でチェックインするタブレット。",
    feeds: "スマートフォンやパソコンのカレンダーに予約を表示。",
    sheets: "予約と顧客の取り込みと出力。",
    webhooks: "変更を他のプログラムに通知。",
    team: "スタッフの招待、権限の設定、プログラム用キーの発行。",
    privacy: "お客様について保存している情報の出力と消去。",
    health: "記録の検証と、送れなかった通知の再送。",
  },
};
