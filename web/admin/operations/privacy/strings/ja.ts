import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "お客様について保存されている情報を検索し、開示または消去します。",
  customerHint: "メールアドレスのないお客様も検索できます。",
  email: "またはお客様のメールアドレス",
  emailHint: "大文字と小文字は区別しません。以前このアドレスだった予約も検索されます。",
  emailMissing: "メールアドレスを name@example.com の形式で入力してください",
  find: "検索",
  none: (who) => `${who}の情報は保存されていません。`,
  found: (who) => `${who}の保存データ`,
  subscription: (plan) => `「${plan}」の契約`,
  record: (name) => `${name}の顧客情報`,
  account: "お客様のアカウント",
  otherAddress: (email) => (email ? `現在のアドレス：${email}` : "現在はアドレスなし"),
  download: "データをダウンロード",
  downloadHint: "ファイルには内部メモも含まれます。お渡しする前に内容を確認してください。",
  fileName: "personal-data.json",
  erase: "データを消去",
  eraseTitle: (who) => `${who}のデータを消去しますか？`,
  eraseText:
    "見つかったすべてのデータから、名前、メールアドレス、電話番号、メモ、理由、通知を消去します。元には戻せません。",
  eraseKeeps: "日時と履歴は個人情報を除いて残ります。バックアップと送信済みのメールは変わりません。",
  eraseUpcoming: (count) =>
    `今後の予約が${count}件あります。消去してもキャンセルにはならず、お客様に連絡できなくなります。ご利用がない場合は先にキャンセルしてください。`,
  eraseMerged: (count) => `統合済みの顧客${count}件も消去されます。別の方であれば、先に統合を取り消してください。`,
  eraseConfirm: "完全に消去",
  erased: "データを消去しました。",

  retention: {
    title: "保存期間",
    forever: "個人情報は、消去するまで保存されます。",
    days: (days) => `個人情報は予約終了の${days}日後に消去されます。確認は1日1回行われます。`,
    how: "期間は、システムの運用者がRETENTION_DAYSで設定します。",
  },
};
