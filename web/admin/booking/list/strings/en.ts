import type { BookingFilters } from "../../../../../domain/booking/desk-routes.ts";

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
  onPage: (count: string): string => `${count} on this page`,
  none: "No bookings yet. They appear here as soon as a guest books.",
  noMatch: "No booking matches.",
  openBookingSite: "Open the booking site",
  welcome: {
    title: "Start with a service",
    explanation: "Say what guests can book, how long it takes and when you are open. Then your booking page is ready.",
    askManager: "There is nothing to book yet. Ask a manager to add the first service.",
    addService: "Add your first service",
  },

  paging: "Pages",
  firstPage: "First page",
  previousPage: "Previous",
  nextPage: "Next",
};
