import { en } from "./checkout.en.ts";
import { translated } from "./locale.ts";

export const checkout = await translated(en, { ja: () => import("./checkout.ja.ts").then((file) => file.ja) });
