import { en } from "./admin-settings.en.ts";
import { translated } from "./locale.ts";

export const settings = await translated(en, { ja: () => import("./admin-settings.ja.ts").then((file) => file.ja) });
