import type { BlackoutView } from "../../../../domain/catalog/schemas.ts";
import { dateIn, formatDateTime, formatShortDate, formatWhen } from "../../../language/format.ts";
import { availability } from "../strings.ts";

export const isOver = ({ endsAt }: BlackoutView): boolean => Date.parse(endsAt) <= Date.now();

/** Whole days read as dates; anything else with its times. */
export function formatClosure({ startsAt, endsAt }: Pick<BlackoutView, "startsAt" | "endsAt">, zone: string): string {
  const lastMs = Date.parse(endsAt) - 1;
  const isOneDay = dateIn(startsAt, zone) === dateIn(lastMs, zone);
  const beginsDay = (instant: string): boolean => dateIn(Date.parse(instant) - 1, zone) !== dateIn(instant, zone);
  if (beginsDay(startsAt) && beginsDay(endsAt)) {
    const first = formatShortDate(startsAt, zone);
    return isOneDay ? first : availability.closedRange(first, formatShortDate(lastMs, zone));
  }
  return isOneDay
    ? formatWhen(startsAt, endsAt, zone)
    : availability.closedRange(formatDateTime(startsAt, zone), formatDateTime(endsAt, zone));
}
