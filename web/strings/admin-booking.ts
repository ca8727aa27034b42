import { en } from "./admin-booking.en.ts";
import { translated } from "./locale.ts";

export const bookingText = await translated(en, {});
