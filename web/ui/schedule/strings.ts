import { translated } from "../../language/locale.ts";
import { en } from "./strings/en.ts";

export const slots = await translated(en, {
  ja: () => import("../../strings/first-screen.ja.ts").then((file) => file.slots),
});
