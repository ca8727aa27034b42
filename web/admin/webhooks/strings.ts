import { en } from "./admin-webhooks.en.ts";
import { translated } from "./locale.ts";

export const webhooks = await translated(en, { ja: () => import("./admin-webhooks.ja.ts").then((file) => file.ja) });
