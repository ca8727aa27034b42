import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "予約一覧",
  fromManage: "メールアドレスで予約を探す",
  ask: {
    lead: "ご予約とプランの一覧や、なくした専用リンクを確認できます。パスワードは不要です。ログイン用のリンクをメールでお送りします。",
    emailHint: "ご予約時のアドレスを入力してください。",
    emailMissing: "メールアドレスを入力してください",
    send: "リンクをメールで受け取る",
    sent: (email, minutes) =>
      `${email} のご登録があれば、リンクをお送りします。${minutes}分以内に1回だけ使えます。迷惑メールフォルダもご確認ください。`,
    noMail: "メールでのログインはご利用いただけません。ご予約の専用リンクをお使いいただくか、お問い合わせください。",
    openLink: "専用リンクで予約を開く",
  },
  link: {
    title: "予約一覧にログイン",
    lead: (days) =>
      `このブラウザーでは${days}日間ログインしたままになります。共用の端末では、最後にログアウトしてください。`,
    signIn: "ログイン",
  },
  signedInAs: (email) => `${email} でログイン中`,
  signOut: "ログアウト",
  upcoming: "今後の予約",
  noUpcoming: "今後のご予約はありません。",
  plans: "プラン",
  more: "さらに表示",
  past: "過去の予約",
  details: {
    title: "お客様情報",
    lead: "次回のご予約から自動で入力されます。すでにお取りいただいたご予約は変わりません。",
    nameMissing: "お名前を入力してください",
    save: "保存する",
    saved: "お客様情報を保存しました。",
  },
};
