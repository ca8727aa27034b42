import type { en } from "./en.ts";

export const ja: typeof en = {
  book: "予約する",
  close: "閉じる",
  openPage: "予約ページを新しいタブで開く",
};
