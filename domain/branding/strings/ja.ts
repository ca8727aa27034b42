import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    bad_colour: "色は16進数で入力してください（例：#1f7a5c）。",
    bad_logo: "ロゴはPNG、JPEG、WebPの画像にしてください。",
    no_logo: "ロゴが見つかりません。",
  },
};
