import { en } from "./admin-catalog.en.ts";
import { translated } from "./locale.ts";

export const catalog = await translated(en, { ja: () => import("./admin-catalog.ja.ts").then((file) => file.ja) });
