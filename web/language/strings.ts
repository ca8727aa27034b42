import { translated } from "./locale.ts";
import { en } from "./strings/en.ts";

export const common = await translated(en, import.meta.glob(["./strings/*.ts", "!**/en.ts"]));
