import type { Resource } from "../../../../../domain/catalog/resource.ts";

type ByKind = Record<Resource["kind"], string>;

export const en = {
  intro: "Shared by your services, and never double-booked.",
  none: "No people or rooms yet. Add them here, then choose them in each service that needs them.",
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

  usedBy: "Used by",
  usedByNamed: (services: string[]): string => `Used by: ${services.join(", ")}`,
  unused: "No service uses this yet.",
  toServices: "Go to the services",
  timeOff: "Time off",
  noTimeOff: "No time off ahead.",
  addTimeOff: "Add time off",

  remove: "Remove",
  removeNamed: (name: string): string => `Remove ${name}`,
  removeQuestion: (name: string): string => `Remove ${name}?`,
  removeText: "Its hours and time off are removed too. Bookings keep their history.",
  removeInUse: "To remove it, first take it out of these services.",
  removed: (name: string): string => `${name} is removed.`,
};
