// Where a whole visit would fit. The server places it for one choice of people at a time.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { api, type Query, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";

export interface VisitWish {
  /** That of any part, for a visit that moves. */
  reference?: string | undefined;
  attendees?: number | undefined;
  parts: {
    service: string;
    /** Absent for anyone. */
    staff?: string | null | undefined;
    /** It goes to whoever is asked about. */
    isTheirs: boolean;
    durationMinutes?: number | undefined;
    /** By person, where the length is given and depends on who it is. */
    minutesWith?: Record<string, number>;
  }[];
}

type Placed = Pick<BookingView, "service" | "staff">;

/** All that `held`'s person does in a visit goes to whoever is chosen. The others keep theirs. */
export const movingWish = (reference: string, parts: readonly Placed[], held: Placed): VisitWish => ({
  reference,
  parts: parts.map(({ service, staff }) => ({ service, staff, isTheirs: staff !== null && staff === held.staff })),
});

export const staffIn = ({ parts }: VisitWish, person: string | null | undefined): (string | undefined)[] =>
  parts.map(({ staff, isTheirs }) => (isTheirs ? person : staff) ?? undefined);

export function visitQueryOf(
  wish: VisitWish,
  person: string | null | undefined,
): Omit<Query<"GET /api/admin/visits/availability/days">, "from" | "to"> {
  const { reference, attendees, parts } = wish;
  const people = staffIn(wish, person);
  const columnOf = (values: (string | number | undefined)[]): string | undefined =>
    values.some(Boolean) ? values.join() : undefined;
  return {
    reference,
    attendees,
    services: parts.map(({ service }) => service).join(),
    staff: columnOf(people),
    durations: columnOf(parts.map((part, index) => part.minutesWith?.[people[index] ?? ""] ?? part.durationMinutes)),
  };
}

/** The visit's starts on a day with this person. One who does not give all that would be theirs has none. */
export async function loadVisitFit(
  wish: VisitWish,
  person: Pick<Fit, "staff" | "name">,
  day: { date: string; timezone: string },
  signal?: AbortSignal,
): Promise<Result<Fit[]>> {
  const query = { ...visitQueryOf(wish, person.staff), ...day, offGrid: true };
  const result = await api("GET /api/admin/visits/availability", { query, signal });
  if (!result.ok) return result.reason === "staff_not_offered" ? success([]) : result;
  const startsAtMs = result.data.slots.map(({ startsAt }) => Date.parse(startsAt));
  return success(startsAtMs.length > 0 ? [{ ...person, startsAtMs, isOutsideHours: false }] : []);
}

/** The first day of a span on which it fits, or null. */
export async function findVisitDay(
  wish: VisitWish,
  person: string | undefined,
  days: { from: string; to: string; timezone: string },
): Promise<Result<string | null>> {
  const query = { ...visitQueryOf(wish, person), ...days };
  const result = await api("GET /api/admin/visits/availability/days", { query });
  return result.ok ? success(result.data.days.find(({ available }) => available)?.date ?? null) : result;
}
