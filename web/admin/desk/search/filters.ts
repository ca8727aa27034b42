import type { BookingFilters } from "../../../../domain/api/desk.ts";
import { STATUSES } from "../../../../domain/booking/vocabulary.ts";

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

/** The shortest address of the list with these filters. */
export function listAddress({ from, to, sort, ...rest }: Filters, cursor?: string): string {
  const dates = from === to ? { date: from } : { from, to };
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...rest, ...dates, sort: sort === "start" && sort, cursor })) {
    if (value) query.set(name, value);
  }
  return query.size > 0 ? `/admin?${query}` : "/admin";
}

/** Where the same bookings are, as a spreadsheet. */
export const exportAddress = (filters: Filters): string =>
  listAddress(filters).replace("/admin", "/api/admin/bookings.csv");

/** How many filters narrow the list, the search aside. */
export const countFilters = ({ service, status, from, to }: Filters): number =>
  [service, status, from ?? to].filter(Boolean).length;
