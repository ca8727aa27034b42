import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "カレンダーに追加",
  download: "カレンダーファイル（.ics）",
  google: "Google カレンダー",
  outlook: "Outlook",
  newTab: (name) => `${name}（新しいタブで開きます）`,
  reference: (reference) => `予約番号：${reference}`,
  afterMove: "ここで追加した予定は自動では更新されません。日時を変更した場合は、予定を登録し直してください。",
  failed: "ファイルをダウンロードできませんでした。もう一度お試しください。",
};
