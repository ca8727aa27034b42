import { en } from "./admin-list.en.ts";
import { translated } from "./locale.ts";

export const list = await translated(en, { ja: () => import("./admin-list.ja.ts").then((file) => file.ja) });
