import { en } from "./admin-waitlist.en.ts";
import { translated } from "./locale.ts";

export const waitlist = await translated(en, { ja: () => import("./admin-waitlist.ja.ts").then((file) => file.ja) });
