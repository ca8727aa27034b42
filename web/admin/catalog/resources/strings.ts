import { en } from "./admin-resources.en.ts";
import { translated } from "./locale.ts";

export const resources = await translated(en, { ja: () => import("./admin-resources.ja.ts").then((file) => file.ja) });
