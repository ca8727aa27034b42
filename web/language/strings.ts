import { en } from "./common.en.ts";
import { translated } from "./locale.ts";

export const common = await translated(en, { ja: () => import("./first-screen.ja.ts").then((file) => file.common) });
