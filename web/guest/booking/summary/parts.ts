import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";

/** The parts that make up a visit now, in the order of their times. Once none stands, all that it had. */
export function standingParts(parts: readonly BookingView[]): BookingView[] {
  const live = parts.filter(({ status }) => isLive(status));
  return (live.length > 0 ? live : parts).toSorted((a, b) => a.startsAt.localeCompare(b.startsAt));
}

/** From the first start to the last end. */
export const spanOf = (
  parts: readonly { startsAt: string; endsAt: string }[],
): { startsAt: string; endsAt: string } => ({
  startsAt: parts.map(({ startsAt }) => startsAt).sort()[0] ?? "",
  endsAt:
    parts
      .map(({ endsAt }) => endsAt)
      .sort()
      .at(-1) ?? "",
});

export const namesOf = (parts: readonly BookingView[]): string =>
  parts.map(({ serviceName }) => serviceName).join(" + ");

/** It starts within a day, or has started. */
export const isSoon = ({ startsAt }: BookingView): boolean => Date.parse(startsAt) - Date.now() < DAY_MS;

/** It stands, and is still to come or under way. */
export const isAhead = ({ status, endsAt }: Pick<BookingView, "status" | "endsAt">): boolean =>
  isLive(status) && Date.parse(endsAt) > Date.now();
