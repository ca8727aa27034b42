import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    bad_colour: "色は16進数で入力してください（例：#1f7a5c）。",
    bad_logo: "ロゴはPNG、JPEG、WebPの画像にしてください。",
    no_logo: "ロゴが見つかりません。",
    bad_picture: "画像は PNG、JPEG、WebP のいずれかにしてください。",
    no_picture: "この画像はありません。",
    picture_gone: "この画像は保存されていません。もう一度選んでください。",
    pictures_full:
      "保存できる画像は合計 {count} 枚、{megabytes} MB までです。画像を削除して保存してから、もう一度お試しください。",
    no_such_person: "このスタッフは削除されています。ページを再読み込みしてください。",
    no_front_page: "トップページはまだありません。",
  },
};
