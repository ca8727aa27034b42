import { translated } from "./locale.ts";
import { en } from "./slots.en.ts";

export const slots = await translated(en, { ja: () => import("./first-screen.ja.ts").then((file) => file.slots) });
