import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    bad_kiosk_key: "この受付端末のキーは正しくないか、無効になっています。",
    no_arrival: "この予約番号では、現在チェックインできません。番号をお確かめいただくか、受付にお声がけください。",
    no_kiosk: "この受付端末は見つかりません。すでに無効になっている可能性があります。",
    too_many_kiosks: "受付端末は{limit}台まで登録できます。先にいずれかを無効にしてください。",
  },
};
