import { en } from "./admin-sheets.en.ts";
import { translated } from "./locale.ts";

export const sheets = await translated(en, { ja: () => import("./admin-sheets.ja.ts").then((file) => file.ja) });
