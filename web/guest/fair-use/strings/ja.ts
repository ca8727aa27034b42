import type { en } from "./en.ts";

export const ja: typeof en = {
  prompt: "あと少しです。下の確認を完了してください。",
  failed:
    "ロボットでないことの確認を完了できませんでした。もう一度お試しいただくか、challenges.cloudflare.com をブロックしている場合は許可してください。",
};
