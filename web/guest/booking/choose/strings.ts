import { en } from "./booking.en.ts";
import { translated } from "./locale.ts";

export const booking = await translated(en, { ja: () => import("./first-screen.ja.ts").then((file) => file.booking) });
