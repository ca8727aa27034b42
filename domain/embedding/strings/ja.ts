import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    bad_origin:
      "サイトのアドレスを https://www.example.com の形式で入力してください。パスやワイルドカードは使えません。",
  },
};
