import { en } from "./admin-queue.en.ts";
import { translated } from "./locale.ts";

export const queue = await translated(en, { ja: () => import("./admin-queue.ja.ts").then((file) => file.ja) });
