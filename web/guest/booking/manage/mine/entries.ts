// The rows of "My bookings". A visit is one row, and so are the dates of a series.
import type { OwnBooking } from "../../../../../domain/accounts/routes.ts";
import { isAhead } from "../../summary/parts.ts";

/** Its bookings by the clock; the first one's link opens it. */
export type Entry = [OwnBooking, ...OwnBooking[]];

const byStart = (a: OwnBooking, b: OwnBooking): number => a.booking.startsAt.localeCompare(b.booking.startsAt);

const groupOf = ({ booking }: OwnBooking): string => (booking.visit ?? booking.series)?.id ?? booking.reference;

function grouped(bookings: readonly OwnBooking[]): Entry[] {
  const groups = new Map<string, Entry>();
  for (const each of bookings) groups.set(groupOf(each), [...(groups.get(groupOf(each)) ?? []), each] as Entry);
  return [...groups.values()];
}

/** What is to come, the nearest first, and the rest, the latest first. A service that was dropped from a visit is in neither. */
export function entriesOf(all: readonly OwnBooking[]): { upcoming: Entry[]; earlier: Entry[] } {
  const bookings = [...new Map(all.map((each) => [each.booking.reference, each])).values()].sort(byStart);
  const ahead = bookings.filter(({ booking }) => isAhead(booking));
  const running = new Set(ahead.map(groupOf));
  const over = bookings.filter((each) => !ahead.includes(each) && !(each.booking.visit && running.has(groupOf(each))));
  // A series that is over is shown by its last date.
  const earlier = grouped(over).map((entry) => (entry[0].booking.series ? (entry.toReversed() as Entry) : entry));
  return { upcoming: grouped(ahead), earlier: earlier.sort((a, b) => byStart(b[0], a[0])) };
}
