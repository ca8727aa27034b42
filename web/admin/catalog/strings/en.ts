import type { CapacityUnit } from "../../../../domain/catalog/service.ts";

const counted = (count: number, one: string, many: string): string => (count === 1 ? `1 ${one}` : `${count} ${many}`);

export const en = {
  intro: "When each service can be booked, in its own time zone.",
  none: "There are no services yet.",
  inactive: "Not taking bookings",
  bookings: "Bookings",
  bookingsOf: (service: string): string => `Bookings for ${service}`,

  week: "Weekly hours",
  closed: "Closed",
  range: (from: string, to: string): string => `${from} – ${to}`,
  midnight: "midnight",
  nextDay: (time: string): string => `${time} next day`,
  every: (interval: string): string => `A start every ${interval}`,
  capacity: {
    bookings: (count) => `${counted(count, "booking", "bookings")} at a time`,
    seats: (count) => counted(count, "seat", "seats"),
  } satisfies Record<CapacityUnit, (count: number) => string>,
  bufferBefore: (length: string): string => `${length} kept free before`,
  bufferAfter: (length: string): string => `${length} kept free after`,

  repeatedDate: "This date is listed already.",
  sample: "These are sample services.",
  ownBusiness: "Set up your own business",
  overrides: "Special dates ahead",
  blackouts: "Closures ahead",
  noneAhead: "None.",
  everyService: "All services",

  limits: "Limits",
  lengths: (min: string, max: string, step: string, usual: string): string =>
    `${min} to ${max} in steps of ${step}, usually ${usual}`,
  parties: (min: number, max: number): string => `${min} to ${max} people`,
  days: (count: number): string => counted(count, "day", "days"),
  confirmation: "Confirmation",
  byStaff: "By staff, for each request",
  atOnce: "Automatic",
  lead: "Bookable",
  leadOf: (length: string): string => `At least ${length} ahead`,
  untilStart: "Up to the start",
  sameDay: "Same day",
  sameDayUntil: (time: string): string => `Bookable until ${time}`,
  horizon: "How far ahead",
  horizonOf: (days: number): string => (days === 0 ? "Today only" : `Up to ${counted(days, "day", "days")}`),
  noHorizon: "No limit",
  changes: "Guests’ changes",
  changesUntil: (length: string): string => `Until ${length} before the start`,
  closedRange: (from: string, to: string): string => `${from} – ${to}`,

  meeting: {
    link: "Meeting link",
    fresh: "A fresh room for each booking",
    freshHint:
      "Each booking gets a name of its own in place of {room}. This needs a provider that opens a room at any new address, such as Jitsi.",
    example: "A booking’s link will look like this:",
  },

  weeklyHours: {
    hint: "Use the 24-hour clock; 24:00 is the end of the day. An end at or before the start runs into the next day.",
    numbered: (position: number): string => `Hours ${position}`,
    weekdays: "Days",
    start: "From",
    end: "Until",
    overnight: "These hours end on the next day.",
    add: "Add hours",
  },
};
