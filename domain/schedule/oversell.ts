import type { Limit, Usage } from "./occupancy.ts";
import { stretchesOf } from "./pause.ts";

/** Claims with the limit under which they were granted. */
export interface Granted extends Usage {
  limit: Limit | null;
}

function loadOf(present: readonly Granted[], unit: Limit["unit"]): number {
  if (unit !== "sessions") return present.reduce((sum, each) => sum + each[unit], 0);
  const classes = new Set(present.flatMap((each) => each.session ?? []));
  return present.reduce((sum, each) => sum + (each.session === null ? each.bookings : 0), classes.size);
}

/**
 * The instants at which a keeper carries more than it can rightly have granted. Of the claims that cover an instant,
 * the latest was checked against all the others; so one of their limits must hold, whatever the catalog says today.
 */
export function oversoldAt(granted: readonly Granted[]): number[] {
  const claims = granted.flatMap((claim) => stretchesOf(claim).map((stretch) => ({ ...claim, ...stretch })));
  return [...new Set(claims.map(({ fromMs }) => fromMs))].filter((atMs) => {
    const present = claims.filter(({ fromMs, toMs }) => fromMs <= atMs && atMs < toMs);
    return !present.some(({ limit }) => limit === null || loadOf(present, limit.unit) <= limit.amount);
  });
}
