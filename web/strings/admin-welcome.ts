import { en } from "./admin-welcome.en.ts";
import { translated } from "./locale.ts";

export const welcome = await translated(en, { ja: () => import("./admin-welcome.ja.ts").then((file) => file.ja) });
