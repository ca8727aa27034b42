import { en } from "./admin-availability.en.ts";
import { translated } from "./locale.ts";

export const availability = await translated(en, {
  ja: () => import("./admin-availability.ja.ts").then((file) => file.ja),
});
