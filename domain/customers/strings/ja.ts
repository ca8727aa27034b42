import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_customer: "該当する顧客が見つかりません。消去された可能性があります。",
    bad_customer: "顧客IDの形式が正しくありません。",
    email_or_customer: "メールアドレスと顧客は、どちらか一方だけを指定してください。",
    no_note: "該当するメモが見つかりません。すでに削除された可能性があります。",
    too_many_notes: "1人の顧客に登録できるメモは{limit}件までです。先にいずれかを削除してください。",
    too_many_alerts: "1人の顧客に登録できる注意事項は{limit}件までです。先にいずれかを削除してください。",
    unreachable: "メールアドレスか電話番号を入力してください。",
    other_customers: "別の顧客（{name}）の連絡先です。同じ方であれば、2件を統合してください。",
    from_merged: "この内容は、統合された別の顧客のものです。削除するには、統合を取り消してください。",
    merge_with_self: "同じ顧客どうしは統合できません。",
    merged_already: "その顧客はすでに別の顧客に統合されています。先に統合を取り消してください。",
    not_merged: "この2件の顧客は統合されていません。",
    group_too_large: "1件に統合できる顧客は{limit}件までです。",
    address_in_use:
      "残る顧客の連絡先が、この顧客のメールアドレスまたは電話番号になっています。先に連絡先を変更してください。",
    not_online: "オンラインではお受けできません。直接お問い合わせください。",
    limit_per_session: "この時間のご予約は、お1人{limit}件までです。",
    limit_per_day: "ご予約は、お1人1日{limit}件までです。",
    limit_per_week: "ご予約は、お1人1週間に{limit}件までです。",
    limit_per_month: "ご予約は、お1人1か月に{limit}件までです。",
    limit_per_upcoming: "同時にお持ちいただけるご予約は、お1人{limit}件までです。",
  },
};
