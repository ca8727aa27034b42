import { translated } from "./locale.ts";
import { en } from "./manage.en.ts";

export const manage = await translated(en, { ja: () => import("./manage.ja.ts").then((file) => file.ja) });
