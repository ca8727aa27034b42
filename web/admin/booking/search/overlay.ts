// The list comes from the read tables, which may lag. These rules lay what staff have just changed over it.
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { matches as matchesQuery, readQuery } from "../../../../domain/search/query.ts";
import { searchTextOf } from "../../../../domain/search/text.ts";
import { dateIn } from "../../../language/format.ts";
import type { Filters } from "./filters.ts";

export interface ListPage {
  bookings: BookingView[];
  isFirst: boolean;
  isLast: boolean;
}

function matches(booking: BookingView, { q, service, status, from, to }: Filters): boolean {
  const date = dateIn(booking.startsAt, booking.serviceTimezone);
  return (
    (!service || booking.service === service) &&
    (!status || booking.status === status) &&
    (!from || date >= from) &&
    (!to || date <= to) &&
    (!q || matchesQuery(readQuery(q), searchTextOf({ reference: booking.reference, contact: booking })))
  );
}

const orderBy =
  (sort: Filters["sort"]) =>
  (a: BookingView, b: BookingView): number =>
    sort === "start"
      ? Date.parse(a.startsAt) - Date.parse(b.startsAt)
      : Date.parse(b.createdAt) - Date.parse(a.createdAt);

/** The changed bookings that belong on this page and are not on it. */
export function missingFrom(page: ListPage, changed: BookingView[], filters: Filters): BookingView[] {
  const compare = orderBy(filters.sort);
  const [first, last] = [page.bookings[0], page.bookings.at(-1)];
  return changed.filter(
    (booking) =>
      matches(booking, filters) &&
      !page.bookings.some(({ reference }) => reference === booking.reference) &&
      (page.isFirst || (first && compare(first, booking) <= 0)) &&
      (page.isLast || (last && compare(booking, last) <= 0)),
  );
}

/** The page's rows, each at its highest known revision, in their order and under their filters. */
export function overlay(page: ListPage, changed: BookingView[], filters: Filters): BookingView[] {
  const rows = page.bookings.flatMap((row) => {
    const newer = changed.find(({ reference, revision }) => reference === row.reference && revision > row.revision);
    if (!newer) return [row];
    // The server matched the search, perhaps by a reading that this page does not have.
    return matches(newer, { ...filters, q: undefined }) ? [newer] : [];
  });
  return [...rows, ...missingFrom(page, changed, filters)].sort(orderBy(filters.sort));
}
