import { translated } from "./locale.ts";
import { en } from "./scanner.en.ts";

export const scanner = await translated(en, {
  ja: () => import("./scanner.ja.ts").then((file) => file.ja),
});
