export const en = {
  search: "Search for a city or time zone",
  suggested: "Suggested",
  all: "All time zones",
  found: (count: number): string => (count === 1 ? "1 time zone" : `${count} time zones`),
  none: "Nothing found. Try a large city nearby.",
};
