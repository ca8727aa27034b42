import { signal } from "@preact/signals";
import { BOOKINGS_PATH } from "../../desk/address.ts";

/** The list as it was last seen, for the way back from a booking. */
export const lastListAddress = signal(BOOKINGS_PATH);
