import type { en } from "./en.ts";

export const ja: typeof en = {
  plan: "プラン",
  choose: "選択してください",
  yes: "はい",
  no: "いいえ",
  problems: {
    unanswered: (question) => `「${question}」にご回答ください`,
    unticked: (question) => `お進みいただくには、「${question}」にチェックを入れてください`,
    text: (question) => `「${question}」のご回答をご確認ください`,
    choice: (question) => `「${question}」は選択肢からお選びください`,
    number: (question) => `「${question}」は 12 や 1.5 のように数字で入力してください`,
    date: (question) => `「${question}」には正しい日付を入力してください`,
  },

  addOns: "オプション",
  addOn: (name, amount) => `${name}（${amount}）`,
  addOnEach: (name, amount) => `${name}（1点 ${amount}）`,
  none: "なし",

  price: "料金",
  base: "基本料金",
  times: (name, amount, count) => `${name}（${amount} × ${count}）`,
  discount: "割引",
  total: "合計",
  eachDate: "1回あたり",
  totalOfDates: (count) => `合計（全${count}回）`,
  settledDirectly: "お支払いは直接承ります。このページで決済は行われません。",
  feeTier: (notice, percent) =>
    `開始${notice}前以降のキャンセルは${percent ? `、料金の${percent}%をいただきます` : "無料です"}。`,
  freeEarlier: "それより前のキャンセルは無料です。",
  days: (count) => `${count}日`,
};
