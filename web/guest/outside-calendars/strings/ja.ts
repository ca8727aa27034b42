import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "カレンダーに追加",
  download: "Apple (.ics)",
  google: "Google",
  outlook: "Outlook",
  newTab: (name) => `${name}（新しいタブで開きます）`,
  reference: (reference) => `予約番号：${reference}`,
  failed: "ファイルをダウンロードできませんでした。もう一度お試しください。",
};
