import type { en } from "./en.ts";

export const ja: typeof en = {
  held: (email, when) => `${email} に送ったリンクでお客様が確認するまで、${when}を期限に仮押さえしています。`,
  never: "メールのリンクによるお客様の確認はありませんでした。",
};
