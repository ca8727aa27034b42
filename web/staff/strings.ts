import { en } from "./admin.en.ts";
import { translated } from "./locale.ts";

export const admin = await translated(en, { ja: () => import("./admin.ja.ts").then((file) => file.ja) });
