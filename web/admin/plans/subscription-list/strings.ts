import { en } from "./admin-subscription-list.en.ts";
import { translated } from "./locale.ts";

export const subscriptionList = await translated(en, {
  ja: () => import("./admin-subscription-list.ja.ts").then((file) => file.ja),
});
