import { translated } from "../../../../language/locale.ts";
import { en } from "./strings/en.ts";

export const visitText = await translated(en, import.meta.glob(["./strings/*.ts", "!**/en.ts"]));
