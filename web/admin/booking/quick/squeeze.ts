// A gap is clicked to fill it. Where the service does not fit from the clicked time, it is made to fit the gap.
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { joined } from "../../../../domain/schedule/windows.ts";

/** The step in which the server lists starts, so that the starts of a booking this short add up to the free time. */
export const SLIVER_MINUTES = 5;
/** A click names a quarter of an hour, whose beginning may be a neighbour's buffer. */
const CLICKED_MS = 15 * MINUTE_MS;

export interface Timing {
  startsAtMs: number;
  durationMinutes: number;
}

/** As long as the clicked gap allows, then as near to the click. `slivers` are the starts of the shortest booking. */
export function squeezed(wanted: Timing, slivers: readonly Pick<Fit, "startsAtMs">[]): Timing | undefined {
  const distanceOf = ({ startsAtMs }: Timing): number => Math.abs(startsAtMs - wanted.startsAtMs);
  const [best] = slivers
    .flatMap(({ startsAtMs }) =>
      joined(startsAtMs.map((fromMs) => ({ fromMs, toMs: fromMs + SLIVER_MINUTES * MINUTE_MS }))),
    )
    .filter(({ fromMs, toMs }) => fromMs < wanted.startsAtMs + CLICKED_MS && wanted.startsAtMs < toMs)
    .map(({ fromMs, toMs }) => {
      const durationMinutes = Math.min(wanted.durationMinutes, (toMs - fromMs) / MINUTE_MS);
      const startsAtMs = Math.max(fromMs, Math.min(wanted.startsAtMs, toMs - durationMinutes * MINUTE_MS));
      return { startsAtMs, durationMinutes };
    })
    .sort((a, b) => b.durationMinutes - a.durationMinutes || distanceOf(a) - distanceOf(b));
  return best && (distanceOf(best) > 0 || best.durationMinutes < wanted.durationMinutes) ? best : undefined;
}
