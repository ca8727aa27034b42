import { en } from "./handbook-inspection.en.ts";
import { translated } from "./locale.ts";

export const inspection = await translated(en, {
  ja: () => import("./handbook-inspection.ja.ts").then((file) => file.ja),
});
