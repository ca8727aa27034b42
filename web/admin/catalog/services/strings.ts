import { en } from "./admin-services.en.ts";
import { translated } from "./locale.ts";

export const services = await translated(en, { ja: () => import("./admin-services.ja.ts").then((file) => file.ja) });
