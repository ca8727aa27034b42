import { en } from "./add-to-calendar.en.ts";
import { translated } from "./locale.ts";

export const addToCalendar = await translated(en, {
  ja: () => import("./add-to-calendar.ja.ts").then((file) => file.ja),
});
