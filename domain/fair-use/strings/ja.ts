import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    week_capped:
      "{date} からの週は、このメールアドレスまたは回線からこれ以上オンラインでご予約いただけません。直接お問い合わせください。",
    line_capped:
      "この時間のキャンセル待ちは、このメールアドレスまたは回線からこれ以上お申し込みいただけません。直接お問い合わせください。",
    challenge_missing:
      "ロボットでないことの確認（turnstileToken）が必要です。ページを再読み込みして、もう一度お試しください。",
    challenge_failed: "ロボットでないことを確認できませんでした。もう一度お試しください。",
  },
};
