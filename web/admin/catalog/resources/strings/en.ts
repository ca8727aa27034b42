import type { Resource } from "../../../../../domain/catalog/resource.ts";

type ByKind = Record<Resource["kind"], string>;

export const en = {
  intro: "Shared by your services, and never double-booked.",
  none: "No people or rooms yet. Add them here, and tick the services that need them.",
  add: "Add a person or room",
  toList: "All people and rooms",
  kinds: { staff: "Person", room: "Room", equipment: "Equipment" } satisfies ByKind,
  groups: { staff: "People", room: "Rooms", equipment: "Equipment" } satisfies ByKind,
  atOnce: (count: number): string => `${count} sessions at once`,

  name: "Name",
  nameHint: "Guests see a person’s name when they book.",
  kind: "Kind",
  capacity: "Sessions at once",
  capacityHint: "A class is one session, however many guests it has.",
  available: "Available",
  always: "Whenever a service is open",
  weekly: "At set hours each week",
  never: "Never: no hours are set",
  week: "The week",
  save: "Save",
  saved: (name: string): string => `${name} is saved.`,
  missing: "There is no such person or room",

  more: "Time zone and capacity",
  online: {
    title: "Online bookings",
    hint: "For this person’s online bookings, in place of the service’s link. A guest gets it once their booking is confirmed.",
    none: "The service’s link",
    own: "Their own link",
  },
  services: {
    does: "Services that they do",
    neededBy: "Services that need it",
    neededHint: "Every booking of these takes it.",
    none: "There are no services yet. Add one",
    archived: (name: string): string => `${name} (archived)`,
    all: "Tick all",
    clear: "Clear all",
    unstaffed: (names: string[]): string =>
      `Nobody else does these, so guests could book them without a person: ${names.join(", ")}. Give them to someone else, or archive them.`,
    firstStaffed: (names: string[]): string =>
      `These have had no person so far. From now on each of their bookings takes this one: ${names.join(", ")}.`,
  },
  shifts: {
    title: "One-off shifts",
    hint: "Other hours on a single date: an extra day, a late start or a day off.",
    numbered: (position: number): string => `One-off shift ${position}`,
    add: "Add a one-off shift",
    date: "Date",
    off: "Off all day",
    usually: (hours: string[]): string => `Usually ${hours.join(", ")} on that day.`,
    usuallyOff: "Usually off on that day.",
    split: "Add hours after a break",
    unsplit: "Remove the last hours",
    outlasts: (names: string[]): string => `These services are closed for some of this time: ${names.join(", ")}.`,
    opens: "Open them for this shift, so that guests can book it",
    unbound: (names: string[]): string =>
      `These people have no hours of their own, so guests could book them too: ${names.join(", ")}.`,
    shut: (names: string[]): string =>
      `The services also need these, which are closed then: ${names.join(", ")}. Give each a one-off shift too.`,
    elsewhere: (names: string[]): string =>
      `These services are in another time zone, and closed for some of this time: ${names.join(", ")}. Give each a special date.`,
    more: (count: number): string => `and ${count} more`,
  },

  usedByNamed: (services: string[]): string => `Used by: ${services.join(", ")}`,
  unused: "No service uses this yet.",
  timeOff: "Time off",
  noTimeOff: "No time off ahead.",
  addTimeOff: "Add time off",

  remove: "Remove",
  removeNamed: (name: string): string => `Remove ${name}`,
  removeQuestion: (name: string): string => `Remove ${name}?`,
  removeText: "Its hours and time off are removed too. Bookings keep their history.",
  removeInUse: (name: string): string => `To remove ${name}, first clear their services and save.`,
  removed: (name: string): string => `${name} is removed.`,
};
