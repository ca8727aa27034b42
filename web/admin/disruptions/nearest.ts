import { MINUTE_MS } from "../../../domain/core/time/days.ts";
import type { Fit } from "../../../domain/fits/routes.ts";

export interface Opening extends Pick<Fit, "staff" | "name"> {
  startsAtMs: number;
}

/** Two times closer than this are no real choice for a guest. */
const APART_MS = 30 * MINUTE_MS;
const ROUND_MS = 15 * MINUTE_MS;

/** A time between quarter hours is worth saying only where a gap has no other. */
function sayable({ startsAtMs }: Fit): number[] {
  const round = startsAtMs.filter((each) => each % ROUND_MS === 0);
  return startsAtMs.filter(
    (each) => each % ROUND_MS === 0 || !round.some((other) => Math.abs(other - each) < ROUND_MS),
  );
}

/** The few free times of a day that lie closest to one, in order. Of two people who are free, the guest's own. */
export function nearestOpenings(
  fits: readonly Fit[],
  wish: { aroundMs: number; afterMs: number; staff: string | null },
  count: number,
): Opening[] {
  const distanceOf = ({ startsAtMs }: Opening): number => Math.abs(startsAtMs - wish.aroundMs);
  const isOwn = ({ staff }: Opening): number => Number(staff === wish.staff);
  const all = fits
    .flatMap((fit) => sayable(fit).map((startsAtMs) => ({ staff: fit.staff, name: fit.name, startsAtMs })))
    .filter(({ startsAtMs }) => startsAtMs >= wish.afterMs)
    .sort((a, b) => distanceOf(a) - distanceOf(b) || isOwn(b) - isOwn(a) || b.startsAtMs - a.startsAtMs);
  const chosen: Opening[] = [];
  for (const opening of all) {
    const isDistinct = chosen.every(({ startsAtMs }) => Math.abs(startsAtMs - opening.startsAtMs) >= APART_MS);
    if (isDistinct && chosen.length < count) chosen.push(opening);
  }
  return chosen.sort((a, b) => a.startsAtMs - b.startsAtMs);
}
