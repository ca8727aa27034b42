// What each kind of business starts from. Free of libraries, so that the form can share it.
import type { Resource, WeeklyHours } from "../catalog/resource.ts";
import type { BusinessKind, Mode } from "../catalog/vocabulary.ts";

interface Kind {
  resources: Exclude<Resource["kind"], "equipment">;
  /** A first guess, for the owner to correct. */
  hours: WeeklyHours[];
  /** Between an appointment's starts. */
  intervalMinutes: number;
  modes: Mode[];
}

const open = (first: number, last: number, start: string, end: string): WeeklyHours[] => [
  { weekdays: [1, 2, 3, 4, 5, 6, 7].slice(first - 1, last), start, end },
];

export const KINDS: Record<BusinessKind, Kind> = {
  salon: { resources: "staff", hours: open(2, 6, "09:00", "18:00"), intervalMinutes: 15, modes: [] },
  clinic: { resources: "staff", hours: open(1, 5, "08:30", "17:30"), intervalMinutes: 15, modes: [] },
  studio: { resources: "staff", hours: open(1, 6, "08:00", "21:00"), intervalMinutes: 30, modes: [] },
  consultant: {
    resources: "staff",
    hours: open(1, 5, "09:00", "17:00"),
    intervalMinutes: 30,
    modes: ["in_person", "phone", "online"],
  },
  rooms: { resources: "room", hours: open(1, 7, "09:00", "21:00"), intervalMinutes: 30, modes: [] },
};
