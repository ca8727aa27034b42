import { en } from "./admin-resources.en.ts";
import { translated } from "./locale.ts";

export const resources = await translated(en, {});
