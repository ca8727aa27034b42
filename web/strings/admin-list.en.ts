import type { BookingFilters } from "../../domain/api/desk.ts";

export const en = {
  views: "Common views",
  all: "All",
  today: "Today",
  upcoming: "Upcoming",
  toConfirm: "To confirm",
  exportCsv: "Export CSV",

  search: "Search",
  searchExample: "Guest or reference",
  filters: (count: number): string => (count > 0 ? `Filters (${count})` : "Filters"),
  anyService: "All services",
  anyStatus: "Any status",
  from: "From",
  to: "To",
  endsFirst: "Must not be before “From”",
  sort: "Order",
  sorts: { created: "Latest booked", start: "Earliest start" } satisfies Record<BookingFilters["sort"], string>,
  clear: "Clear the filters",

  guest: "Guest",
  booked: (date: string): string => `Booked ${date}`,
  zoneNote: "Times are in each service’s zone.",
  count: (count: number): string => (count === 1 ? "1 booking" : `${count} bookings`),
  countOnPage: (count: number): string => (count === 1 ? "1 booking on this page" : `${count} bookings on this page`),
  none: "No bookings yet. They appear here as soon as a guest books.",
  noMatch: "No booking matches.",
  openBookingSite: "Open the booking site",

  paging: "Pages",
  firstPage: "First page",
  previousPage: "Previous",
  nextPage: "Next",
};
