import { translated } from "../language/locale.ts";
import { en } from "./admin-service-extras.en.ts";

export const extras = await translated(en, {
  ja: () => import("./admin-service-extras.ja.ts").then((file) => file.ja),
});
