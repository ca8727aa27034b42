import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";

/** What staff read about a booking, each fact with the fields that it shows. */
const FACTS = {
  status: ["status"],
  when: ["startsAt", "endsAt"],
  service: ["service"],
  duration: ["durationMinutes"],
  attendees: ["attendees"],
  staff: ["staff"],
  resources: ["resources"],
  mode: ["mode"],
  name: ["name", "nameReading"],
  email: ["email"],
  phone: ["phone"],
  note: ["note"],
} as const satisfies Record<string, (keyof BookingView)[]>;

export type Fact = keyof typeof FACTS;

export const ALL_FACTS = Object.keys(FACTS) as Fact[];

/** The facts that differ between two states of a booking. Before its first event there is nothing to differ from. */
export const changedFacts = (before: BookingView | undefined, after: BookingView): Fact[] =>
  before
    ? ALL_FACTS.filter((fact) =>
        FACTS[fact].some((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field])),
      )
    : [];
