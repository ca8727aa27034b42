import { en } from "./admin-privacy.en.ts";
import { translated } from "./locale.ts";

export const privacy = await translated(en, {});
