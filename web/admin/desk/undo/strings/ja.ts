import type { en } from "./en.ts";

export const ja: typeof en = {
  region: "直前の操作",
  undo: "元に戻す",
  undone: "元に戻しました。",
  refused: (why) => `元に戻せませんでした。${why}`,
  saving: "保存しています…",
  unfinished: (subject, why) => `${subject}：操作が保存されていない可能性があります。${why}`,
  dismiss: "閉じる",
  tell: "お客様に通知する",
  silent: "変更してもお客様には通知されません。",
  tellAgain: "通知を再開",
};
