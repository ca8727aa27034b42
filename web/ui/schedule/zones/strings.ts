import { translated } from "../../../language/locale.ts";
import { en } from "./strings/en.ts";

export const zoneText = await translated(en, import.meta.glob(["./strings/*.ts", "!**/en.ts"]));
