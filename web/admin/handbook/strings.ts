import { translated } from "../../language/locale.ts";
import { en } from "./strings/en.ts";

export const linkedManuals = await translated(en, {
  ja: () => import("./strings/ja.ts").then((file) => file.ja),
});
