import { translated } from "../language/locale.ts";
import { en } from "./admin-manuals.en.ts";

export const linkedManuals = await translated(en, {
  ja: () => import("./admin-manuals.ja.ts").then((file) => file.ja),
});
