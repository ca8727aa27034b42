import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    not_websocket: "このアドレスにはWebSocketで接続してください。",
  },
};
