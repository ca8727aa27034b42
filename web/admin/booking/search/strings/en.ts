import type { BookingFilters } from "../../../../../domain/booking/desk-routes.ts";

export const en = {
  anyService: "All services",
  from: "From",
  to: "To",
  endsFirst: "Must not be before “From”",
  sorts: { created: "Latest booked", start: "Earliest start" } satisfies Record<BookingFilters["sort"], string>,
  anyStatus: "Any status",
  sort: "Order",
};
