import { en } from "./admin-mail.en.ts";
import { translated } from "./locale.ts";

export const mailText = await translated(en, { ja: () => import("./admin-mail.ja.ts").then((file) => file.ja) });
