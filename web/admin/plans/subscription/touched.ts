// Which future bookings a command would take out of a subscription's cover, or bring back under it.
import { dateIn } from "../../../language/format.ts";
import type { PaidBooking, Statement } from "./record.ts";

const startsBefore = ({ booking }: PaidBooking, instant: string | null): boolean =>
  instant !== null && Date.parse(booking.startsAt) < Date.parse(instant);

/** Null: it ends at once. */
export const lostByEnding = ({ bookings }: Statement, endsAt: string | null): PaidBooking[] =>
  bookings.filter((each) => each.isCovered && !startsBefore(each, endsAt));

export const lostBySuspending = ({ bookings, subscription }: Statement, untilDate: string): PaidBooking[] =>
  bookings.filter(({ booking, isCovered }) => isCovered && dateIn(booking.startsAt, subscription.timezone) < untilDate);

export const regainedByRevoking = ({ bookings, subscription }: Statement): PaidBooking[] =>
  bookings.filter((each) => !each.isCovered && !startsBefore(each, subscription.suspendedUntil));

export const regainedByResuming = ({ bookings, subscription: { endsAt } }: Statement): PaidBooking[] =>
  bookings.filter((each) => !each.isCovered && (endsAt === null || startsBefore(each, endsAt)));
