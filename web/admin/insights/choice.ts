import { dateOfDay, weekdayOf } from "../../../domain/core/time/days.ts";
import type { Dates } from "../../../domain/takings/period.ts";
import { addressOf } from "../desk/address.ts";
import { insights as text } from "./strings.ts";

/** `service` and `staff` are empty for all. */
export type Choice = Dates & Record<"service" | "staff", string>;

type PeriodName = keyof typeof text.periods;

export function periodsAround(today: number): Record<PeriodName, Dates & { label: string }> {
  const period = (name: PeriodName, first: number, last: number): Dates & { label: string } => ({
    label: text.periods[name],
    from: dateOfDay(today + first),
    to: dateOfDay(today + last),
  });
  return {
    today: period("today", 0, 0),
    week: period("week", 1 - weekdayOf(today), 7 - weekdayOf(today)),
    past: period("past", -27, 0),
    coming: period("coming", 0, 27),
    year: period("year", -364, 0),
  };
}

export function choiceIn(asked: URLSearchParams, today: number): Choice {
  const { from, to } = periodsAround(today).week;
  return {
    service: asked.get("service") ?? "",
    staff: asked.get("staff") ?? "",
    from: asked.get("from") || from,
    to: asked.get("to") || to,
  };
}

export const hrefOf = (choice: Choice): string => addressOf("/admin/insights", choice);
