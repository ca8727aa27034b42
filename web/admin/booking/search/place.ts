import { signal } from "@preact/signals";

/** The list as it was last seen, for the way back from a booking. */
export const lastListAddress = signal("/admin");
