import { translated } from "../../language/locale.ts";
import { en } from "./strings/en.ts";

export const emailText = await translated(en, import.meta.glob(["./strings/*.ts", "!**/en.ts"]));
