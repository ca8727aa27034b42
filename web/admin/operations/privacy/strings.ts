import { en } from "./admin-privacy.en.ts";
import { translated } from "./locale.ts";

export const privacy = await translated(en, { ja: () => import("./admin-privacy.ja.ts").then((file) => file.ja) });
