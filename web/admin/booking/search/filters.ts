import type { BookingFilters } from "../../../../domain/booking/desk-routes.ts";
import { STATUSES } from "../../../../domain/booking/state/vocabulary.ts";
import { addressOf, BOOKINGS_PATH, isHalfTyped } from "../../desk/address.ts";

/** The list's filters as the form holds them: one date is a range of one day. */
export type Filters = Omit<BookingFilters, "date">;

/** What an address asks for. A status or order that does not exist is left out, as the form cannot show it. */
export function readFilters(query: URLSearchParams): Filters {
  const read = (name: string): string | undefined => query.get(name)?.trim() || undefined;
  return {
    q: read("q"),
    service: read("service"),
    status: STATUSES.find((status) => status === read("status")),
    from: read("date") ?? read("from"),
    to: read("date") ?? read("to"),
    sort: read("sort") === "start" ? "start" : "created",
  };
}

const queryOf = ({ from, to, sort, ...rest }: Filters): object => ({
  ...rest,
  ...(from === to ? { date: from } : { from, to }),
  sort: sort === "start" ? sort : undefined,
});

/** The shortest address of the list with these filters. */
export const listAddress = (filters: Filters, cursor?: string): string =>
  addressOf(BOOKINGS_PATH, { ...queryOf(filters), cursor });

/** Where the same bookings are, as a spreadsheet. */
export const exportAddress = (filters: Filters): string => addressOf("/api/admin/bookings.csv", queryOf(filters));

export const endsFirst = ({ from, to }: Filters): boolean => Boolean(from && to && to < from && !isHalfTyped(to));

/** How many filters narrow the list, the search aside. */
export const countFilters = ({ service, status, from, to }: Filters): number =>
  [service, status, from ?? to].filter(Boolean).length;
