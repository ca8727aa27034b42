import { en } from "./admin-kiosks.en.ts";
import { translated } from "./locale.ts";

export const kiosks = await translated(en, {
  ja: () => import("./admin-kiosks.ja.ts").then((file) => file.ja),
});
