import { en } from "./admin-check-in.en.ts";
import { translated } from "./locale.ts";

export const checkIn = await translated(en, {
  ja: () => import("./admin-check-in.ja.ts").then((file) => file.ja),
});
