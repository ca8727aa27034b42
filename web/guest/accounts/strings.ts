import { en } from "./account.en.ts";
import { translated } from "./locale.ts";

export const account = await translated(en, { ja: () => import("./account.ja.ts").then((file) => file.ja) });
