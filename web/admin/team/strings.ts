import { en } from "./admin-team.en.ts";
import { translated } from "./locale.ts";

export const team = await translated(en, { ja: () => import("./admin-team.ja.ts").then((file) => file.ja) });
