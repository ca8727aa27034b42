import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "急ぐものから順に表示しています。",
  inZone: (zone) => `時刻は${zone}です。`,
  none: "いま対応が必要なものはありません。",
  more: (count) => `さらに${count}件を表示`,
  incomplete: "件数が多いため一部のみ表示しています。対応すると続きが表示されます。",
  kinds: {
    offer: "空きのご案内",
    stranded: "要変更",
    request: "承認待ち",
    called_off: "中止の連絡",
    mail: "メール不達",
    refund: "要返金",
  },
  causes: {
    offer: (until) => `空きが出ましたが、メールアドレスがありません。${until}まで確保しています。`,
    request: "返答を待っています。",
    called_off: "クラスが中止になりましたが、メールアドレスがありません。",
    mail: (email) => `${email}にメールを届けられませんでした。`,
    refund: (amount) => `この予約は取りやめになり、お支払いのうち${amount}が未返金です。`,
    partRefund: (amount) => `まとめ予約の一部が取りやめになり、お支払いのうち${amount}が未返金です。`,
    absent: (name) => `この時間は${name}が対応できません`,
  },
  told: "電話で連絡済み",
  toldNote: "メールが届かないため、電話で連絡しました。",
  retry: "再送する",
  retried: "再送します。届くとこの行は消えます。",
  invitations: "お客様の返答待ち",
  invitationsHint: "招待したお客様からの返答を待っています。対応は不要です。",
};
