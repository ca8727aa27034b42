import { translated } from "./locale.ts";
import { en } from "./plan-terms.en.ts";

export const planTerms = await translated(en, { ja: () => import("./plan-terms.ja.ts").then((file) => file.ja) });
