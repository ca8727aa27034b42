import { en } from "./admin-health.en.ts";
import { translated } from "./locale.ts";

export const health = await translated(en, {});
