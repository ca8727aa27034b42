import { en } from "./admin-share.en.ts";
import { translated } from "./locale.ts";

export const share = await translated(en, { ja: () => import("./admin-share.ja.ts").then((file) => file.ja) });
