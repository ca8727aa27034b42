import type { en } from "./en.ts";

export const ja: typeof en = {
  anyService: "すべて",
  from: "開始日",
  to: "終了日",
  endsFirst: "開始日以降にしてください",
  sorts: { created: "受付が新しい順", start: "開始が早い順" },
  anyStatus: "すべて",
  sort: "並び順",
};
