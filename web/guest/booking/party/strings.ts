import { translated } from "./locale.ts";
import { en } from "./manage-extras.en.ts";

export const manageExtras = await translated(en, { ja: () => import("./manage-extras.ja.ts").then((file) => file.ja) });
