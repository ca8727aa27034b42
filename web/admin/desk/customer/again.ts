// “Book again” repeats the last booking, or every service of the last visit.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { VisitPart } from "../../../ui/schedule/availability.ts";
import { bookingForAddress } from "./address.ts";

/** In their order. */
export type LastVisit = readonly [BookingView, ...BookingView[]];

/** A service that was dropped from the visit is left out. */
export function lastVisitOf(
  record: { lastVisit: BookingView | null; bookings: BookingView[] } | null | undefined,
): LastVisit | undefined {
  const last = record?.lastVisit;
  if (!last) return undefined;
  const { visit, status } = last;
  const [first = last, ...later] = record.bookings
    .filter((each) => visit && each.visit?.id === visit.id && each.status === status)
    .sort((a, b) => a.startsAt.localeCompare(b.startsAt));
  return [first, ...later];
}

/** Someone is named only where they are not the first service's person, so that choosing another changes all. */
export const laterPartsOf = ([first, ...later]: LastVisit): VisitPart[] =>
  later.map(({ service, staff }) => ({ service, staff: (staff !== first.staff && staff) || undefined }));

export const againAddress = (customer: string, visit: LastVisit, date?: string | null): string =>
  [
    bookingForAddress(customer, visit[0], date),
    ...laterPartsOf(visit).map(({ service, staff }) => `then=${service}${staff ? `,${staff}` : ""}`),
  ].join("&");

/** The later services that such an address names. */
export const linkedParts = (query: URLSearchParams): VisitPart[] =>
  query.getAll("then").map((part) => {
    const [service = "", staff] = part.split(",");
    return { service, staff };
  });
