import type { en } from "./en.ts";

export const ja: typeof en = {
  alert: "注意：",
  alerts: "注意事項",
  alertsFailed: "顧客の注意事項を読み込めなかったため、表示されていないものがあるかもしれません。自動で再試行します。",
  blocked: "受付停止中",
  blockedText: "オンライン予約の受付を停止しています。スタッフからは予約できます。",
  record: "顧客情報",
  unreachable: "連絡先なし",
  bookAgain: "前回と同じ内容で予約",
  lastVisit: (facts) => `前回：${facts}`,
  find: {
    label: "顧客を検索",
    example: "名前、電話番号、メールアドレス",
    matches: "該当する顧客",
    searching: "検索中…",
    none: "該当する顧客はいません。",
    asNew: (typed) => `新規のお客様：${typed}`,
    count: (count) => `${count}件該当`,
    more: "ほかにも該当があります。続けて入力すると絞り込めます。",
  },
};
