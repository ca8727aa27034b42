import { en } from "./extras.en.ts";
import { translated } from "./locale.ts";

export const extras = await translated(en, { ja: () => import("./extras.ja.ts").then((file) => file.ja) });
