import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "メンバーは各自のキーでログインし、予約への操作は名前付きで記録されます。",
  empty: "メンバーが未登録のため、全員が共有シークレットでログインし、「Admin」として記録されます。",
  you: "（自分）",
  keyIssued: (date) => `キー発行日：${date}`,
  actionOn: (action, name) => `${action}：${name}`,

  role: "権限",
  rights: {
    staff: "予約の閲覧と対応ができます。",
    manager: "予約の対応、サービスと営業時間の編集、CSVの入出力ができます。",
    admin: "チームの管理を含め、すべての操作ができます。",
  },
  emailHint: "メールは送信されません。Cloudflare Accessでは、このアドレスでログインします。",
  nameMissing: "名前を入力してください",
  emailMissing: "メールアドレスを入力してください",

  add: "メンバーを追加",
  addConfirm: "追加してキーを表示",
  edit: "編集",
  editTitle: (name) => `${name}の編集`,
  save: "保存",
  saved: (name) => `${name}の変更を保存し、反映しました。`,

  replace: "キーを再発行",
  replaceTitle: (name) => `${name}のキーを再発行しますか？`,
  replaceText: "古いキーはすぐに無効になり、そのキーでログイン中の他のブラウザーはログアウトされます。",

  revoke: "利用停止",
  revokeTitle: (name) => `${name}の利用を停止しますか？`,
  revokeText: "すぐにログアウトされ、以後ログインできません。操作履歴の名前は残ります。",
  revokeSelf: "ご自身のアカウントです。再度ログインするには、共有シークレットか他の管理者の操作が必要です。",
  revoked: (name) => `${name}の利用を停止しました。`,

  secret: {
    title: (name) => `${name}のキー`,
    text: "今すぐコピーし、本人だけに渡してください。再表示はできませんが、再発行はできます。",
    copy: "キーをコピー",
    done: "控えました",
  },
};
