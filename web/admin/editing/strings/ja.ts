import type { en } from "./en.ts";

export const ja: typeof en = {
  slug: "識別名",
  slugHint: "リンクやCSVで使います。半角の英小文字、数字、ハイフンが使えます。あとから変更はできません。",

  conflict: {
    title: "編集中に他の人が変更を保存しました",
    text: "入力内容は未保存のまま、フォームに残っています。他の人による変更は次のとおりです。",
    unlisted: "このフォームの項目に変更はありません。",
    before: "変更前",
    after: "変更後",
    nothing: "なし",
    takeTheirs: "自分の変更を破棄",
    overwrite: "自分の変更で上書き",
    removed: "編集中に他の人が削除しました。入力内容はフォームに残っています。",
  },

  keepEditing: "編集を続ける",
  leave: "保存していない変更があります。破棄して移動しますか？",

  edit: "編集",
  editNamed: (name) => `${name}を編集`,
  remove: "削除",
  removeNamed: (name) => `${name}を削除`,
  needsCorrection: "修正が必要です",
  unsaved: "未保存",
  yes: "はい",
  no: "いいえ",
  labelled: (label, message) => `${label}：${message}`,

  translations: {
    into: (language) => `${language}の翻訳を追加`,
    in: (language) => `${language}の翻訳`,
    field: (label, language) => `${label}（${language}）`,
    untranslated: "空欄の項目は原文のまま表示されます。",
    original: "原文：",
  },

  notWhole: "整数を入力してください。",
  unitOf: (label) => `${label}の単位`,
  units: { seconds: "秒", minutes: "分", hours: "時間", days: "日" },
  money: {
    currency: "通貨",
    inCurrency: (label, currency) => `${label}（${currency}）`,
    noPrice: "空欄の場合は料金を表示しません",
    suchAs: (example) => `例：${example}`,
    readAs: (amount) => `入力額：${amount}`,
    notAnAmount: (example, decimals) =>
      `金額は空白や記号を入れず、${decimals ? `小数点以下${decimals}桁まで` : "整数"}で入力してください（例：${example}）。`,
  },
};
