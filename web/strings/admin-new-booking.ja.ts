import type { en } from "./admin-new-booking.en.ts";

export const ja: typeof en = {
  title: "代理予約",
  intro: "受付期限を過ぎていても予約できますが、定員は超えられません。予約はすぐに確定します。",
  noServices: "予約できるサービスはまだありません。",
  addService: "サービスを追加",
  inactive: (name) => `${name}（非公開）`,
  caller: "お客様",
  noTime: "日時が未選択です。",
  chooseTime: "日時を選んでください",
  detailsKept: "入力内容は残っています。別の日時を選んでください。",
  submit: "予約する",

  booked: "予約しました",
  mailed: (email) => `確認メールを${email}に送信します。`,
  notMailed: "メールアドレスがないため通知は届きません。日時と予約番号をお客様に伝えてください。",
  link: "お客様の専用リンク",
  linkHint: "リンクがあれば誰でも日時変更・キャンセルができます。この画面でのみ表示されます。",
  copyLink: "リンクをコピー",
  open: "予約を開く",
  another: "続けて予約する",
};
