import { translated } from "./locale.ts";
import { en } from "./strings/en.ts";

export const common = await translated(en, {
  ja: () => import("../strings/first-screen.ja.ts").then((file) => file.common),
});
