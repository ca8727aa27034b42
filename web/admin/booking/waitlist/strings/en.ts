export const en = {
  offers: "Open offers",
  offersHint: "The first to lapse is on top. Unanswered, a place passes to the next party that fits.",
  noOffers: "No offer is open.",
  lines: "In line",
  linesHint: "Each time has its own line. Times are in the service’s zone.",
  noLines: "Nobody is waiting. Guests can join a line where a service has its waitlist switched on.",
  day: "Day and service",
  line: (day: string, service: string, waiters: number): string => `${day} · ${service} · ${waiters} waiting`,
  nobody: "Nobody is waiting here any more.",
  range: (first: number, last: number, total: number): string => `${first}–${last} of ${total}`,
  incomplete: "There are more days or offers than fit here. The soonest are shown.",
};
