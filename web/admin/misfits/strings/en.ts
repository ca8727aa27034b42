import type { MisfitReason } from "../../../../domain/misfits/routes.ts";

export const en = {
  title: (count: number): string => `${count === 1 ? "1 booking" : `${count} bookings`} would no longer fit`,
  text: "Saving cancels nothing and tells no guest. These bookings stay as they are until you move or cancel them.",
  incomplete: "There are too many future bookings to check them all. Only the earliest were checked.",
  showAll: (count: number): string => `Show all ${count}`,
  save: "Save anyway",
  reasons: {
    closed: "Outside the service’s hours",
    blacked_out: "During a closure",
    off_duty: "Its person or room is not available then",
    staff_removed: "Its person no longer gives this service",
    over_capacity: "More than there is room for",
    uncovered: "The person or room that it needs is taken",
  } satisfies Record<MisfitReason, string>,
};
