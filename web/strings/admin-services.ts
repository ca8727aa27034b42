import { en } from "./admin-services.en.ts";
import { translated } from "./locale.ts";

export const services = await translated(en, {});
