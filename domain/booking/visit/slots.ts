// The times at which a whole visit fits.

import { isRefusal } from "../../core/refusal.ts";
import { isoOf, MINUTE_MS, type Span } from "../../core/time/days.ts";
import { type Asker, startsIn } from "../../schedule/placement.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";
import { arranger } from "./arrange.ts";
import { type Leg, ownRateOf, type Stop } from "./legs.ts";
import type { VisitSlotView } from "./routes.ts";

const DESK_STEP_MS = 5 * MINUTE_MS;

function startsFor({ timetable }: Leg, span: Span, { isOffGrid }: Asker): number[] {
  const onGrid = startsIn(timetable, span);
  if (!isOffGrid) return onGrid;
  const steps = Array.from(
    { length: (span.toMs - span.fromMs) / DESK_STEP_MS },
    (_, at) => span.fromMs + at * DESK_STEP_MS,
  );
  return [...new Set([...onGrid, ...steps])]
    .filter((fromMs) => timetable.windowsAround({ fromMs, toMs: fromMs + 1 }).length > 0)
    .sort((a, b) => a - b);
}

/** Lazy, so that the month view can stop at a day's first time. */
export function* visitsIn(legs: readonly Leg[], span: Span, asker: Asker, usageOf: UsageOf): Generator<Stop[]> {
  const arrange = arranger(legs, asker, usageOf);
  for (const startsAtMs of legs[0] ? startsFor(legs[0], span, asker) : []) {
    const stops = arrange(startsAtMs);
    if (!isRefusal(stops) && !stops.some(({ place }) => place.isOutsideHours)) yield stops;
  }
}

/** One is sure to fit. How many more would depends on who takes each. */
export function viewVisitSlot(stops: readonly Stop[]): VisitSlotView {
  const parts = stops.map(({ leg, place }) => ({
    startsAt: isoOf(place.startsAtMs),
    endsAt: isoOf(place.endsAtMs),
    staff: place.staff,
    amountMinor: ownRateOf(leg, place.staff),
  }));
  return { startsAt: parts[0]?.startsAt ?? "", endsAt: parts.at(-1)?.endsAt ?? "", remaining: 1, parts };
}
