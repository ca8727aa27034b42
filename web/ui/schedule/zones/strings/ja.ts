import type { en } from "./en.ts";

export const ja: typeof en = {
  search: "都市名（英語）またはタイムゾーン名で検索",
  suggested: "候補",
  all: "すべてのタイムゾーン",
  found: (count) => `${count}件`,
  none: "見つかりません。近くの大きな都市でお試しください。",
};
