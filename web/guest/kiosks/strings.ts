import { en } from "./kiosk.en.ts";
import { translated } from "./locale.ts";

export const kiosk = await translated(en, {
  ja: () => import("./kiosk.ja.ts").then((file) => file.ja),
});
