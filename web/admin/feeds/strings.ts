import { en } from "./admin-feeds.en.ts";
import { translated } from "./locale.ts";

export const feeds = await translated(en, {
  ja: () => import("./admin-feeds.ja.ts").then((file) => file.ja),
});
