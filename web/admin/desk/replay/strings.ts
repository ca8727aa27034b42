import { en } from "./admin-trail.en.ts";
import { translated } from "./locale.ts";

export const trail = await translated(en, { ja: () => import("./admin-trail.ja.ts").then((file) => file.ja) });
