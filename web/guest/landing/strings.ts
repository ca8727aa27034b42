import { en } from "./landing.en.ts";
import { translated } from "./locale.ts";

export const landing = await translated(en, { ja: () => import("./landing.ja.ts").then((file) => file.ja) });
