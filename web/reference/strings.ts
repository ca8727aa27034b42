import { translated } from "./locale.ts";
import { en } from "./reference.en.ts";

export const reference = await translated(en, { ja: () => import("./reference.ja.ts").then((file) => file.ja) });
