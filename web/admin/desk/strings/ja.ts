import type { en } from "./en.ts";

export const ja: typeof en = {
  copyLink: "リンクをコピー",
  stale: "更新できなかったため、表示が古い可能性があります。自動で再試行します。",
  actOn: (action, subject) => `${action}：${subject}`,
};
