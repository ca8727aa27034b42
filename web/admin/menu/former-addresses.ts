const LIST_PARAMETERS = ["q", "service", "status", "date", "from", "to", "sort", "cursor"];

/** Where a released address leads now, if it has moved. `/admin` was the list, and its filters still ask for that. */
export function movedTo({ pathname, search, searchParams }: URL): string | null {
  const isFilteredList = /^\/admin\/?$/.test(pathname) && LIST_PARAMETERS.some((name) => searchParams.has(name));
  return isFilteredList ? `/admin/bookings${search}` : null;
}
