import type { Booking } from "../booking/state/booking.ts";

/** The same for all the services of one visit, and different for every other booking. */
export const visitKeyOf = ({ visit, reference }: Pick<Booking, "visit" | "reference">): string =>
  visit?.id ?? reference;
