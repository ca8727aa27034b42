import { en } from "./admin-new-booking.en.ts";
import { translated } from "./locale.ts";

export const newBookingText = await translated(en, {
  ja: () => import("./admin-new-booking.ja.ts").then((file) => file.ja),
});
