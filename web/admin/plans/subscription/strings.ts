import { en } from "./admin-subscription.en.ts";
import { translated } from "./locale.ts";

export const subscriptionText = await translated(en, {
  ja: () => import("./admin-subscription.ja.ts").then((file) => file.ja),
});
