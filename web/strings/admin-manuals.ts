import { en } from "./admin-manuals.en.ts";
import { translated } from "./locale.ts";

export const linkedManuals = await translated(en, {
  ja: () => import("./admin-manuals.ja.ts").then((file) => file.ja),
});
