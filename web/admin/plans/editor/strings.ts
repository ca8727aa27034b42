import { en } from "./admin-plans.en.ts";
import { translated } from "./locale.ts";

export const planEditor = await translated(en, { ja: () => import("./admin-plans.ja.ts").then((file) => file.ja) });
