import type { embeddingReasons as en } from "./en.ts";

export const embeddingReasons: typeof en = {
  bad_origin: "サイトのアドレスを https://www.example.com の形式で入力してください。パスやワイルドカードは使えません。",
};
