import { en } from "./admin-blackouts.en.ts";
import { translated } from "./locale.ts";

export const blackouts = await translated(en, { ja: () => import("./admin-blackouts.ja.ts").then((file) => file.ja) });
