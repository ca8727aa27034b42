import { en } from "./guest-plans.en.ts";
import { translated } from "./locale.ts";

export const guestPlans = await translated(en, { ja: () => import("./guest-plans.ja.ts").then((file) => file.ja) });
