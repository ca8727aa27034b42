import { en } from "./admin-lifecycle.en.ts";
import { translated } from "./locale.ts";

export const lifecycle = await translated(en, { ja: () => import("./admin-lifecycle.ja.ts").then((file) => file.ja) });
