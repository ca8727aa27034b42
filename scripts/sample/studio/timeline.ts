import { instantOfMoment, type Stage } from "./act.ts";
import type { Deed, Moment, TimeOff, Visit } from "./visit.ts";
import { SHOWN_BY, TIME_OFF, VISITS } from "./week.ts";

/** A visit without a deed is being booked. */
export type Happening = { visit: Visit; deed?: Deed } | { timeOff: TimeOff };

/** All of a day's bookings are made at one moment, so that they can be sent together. */
const bookedAtOf = ({ day, bookedAt }: Visit): Moment => bookedAt ?? { day: day - 5, time: "11:10" };

/** What has happened by `nowMs`, in order, with what happened at the same instant together. */
export function timelineOf(stage: Omit<Stage, "api">, nowMs: number): [atMs: number, Happening[]][] {
  const midnightMs = instantOfMoment(stage, { day: 0, time: "00:00" });
  const shownByMs = instantOfMoment(stage, { day: 0, time: SHOWN_BY });
  const pace = Math.min(1, (nowMs - midnightMs) / (shownByMs - midnightMs));

  const planned = [
    ...VISITS.flatMap((visit) => [
      { at: bookedAtOf(visit), what: { visit } },
      ...visit.deeds.map(([time, deed]) => ({ at: { day: visit.day, time }, what: { visit, deed } })),
    ]),
    ...TIME_OFF.map((timeOff) => ({ at: timeOff.enteredAt, what: { timeOff } })),
  ];
  const together = new Map<number, Happening[]>();
  for (const { at, what } of planned) {
    const plannedMs = instantOfMoment(stage, at);
    together.set(plannedMs, [...(together.get(plannedMs) ?? []), what]);
  }
  return [...together]
    .sort(([a], [b]) => a - b)
    .map(([plannedMs, all]): [number, Happening[]] => {
      const isEarly = plannedMs > midnightMs && plannedMs <= shownByMs;
      const atMs = isEarly ? midnightMs + Math.floor((plannedMs - midnightMs) * pace) : plannedMs;
      // Nobody can be missed before they are due.
      const isPossible = (what: Happening): boolean =>
        !("visit" in what && what.deed?.does === "no-show" && atMs < instantOfMoment(stage, what.visit));
      return [atMs, all.filter(isPossible)];
    })
    .filter(([atMs]) => atMs <= nowMs);
}
