import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    calendar_unreachable: "現在、カレンダーの空き状況を確認できません。数分後にもう一度お試しください。",
  },
};
