import { en } from "./admin-health.en.ts";
import { translated } from "./locale.ts";

export const health = await translated(en, { ja: () => import("./admin-health.ja.ts").then((file) => file.ja) });
