import { en } from "./admin-calendar.en.ts";
import { translated } from "./locale.ts";

export const calendar = await translated(en, { ja: () => import("./admin-calendar.ja.ts").then((file) => file.ja) });
