import { en } from "./admin-desk.en.ts";
import { translated } from "./locale.ts";

export const desk = await translated(en, { ja: () => import("./admin-desk.ja.ts").then((file) => file.ja) });
