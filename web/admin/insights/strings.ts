import { en } from "./admin-insights.en.ts";
import { translated } from "./locale.ts";

export const insights = await translated(en, { ja: () => import("./admin-insights.ja.ts").then((file) => file.ja) });
