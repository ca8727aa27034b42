import { en } from "./admin-booking.en.ts";
import { translated } from "./locale.ts";

export const bookingText = await translated(en, { ja: () => import("./admin-booking.ja.ts").then((file) => file.ja) });
