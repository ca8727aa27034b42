import { isoOf } from "../../../../domain/core/time/days.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import { SLIVER_MINUTES, squeezed, type Timing } from "./squeeze.ts";

interface Wish extends Timing {
  service: string;
  attendees: number;
  staff: string | undefined;
}

/** Nothing where the wish fits as it is, or the clicked time is not free at all. */
async function loadSqueeze(
  { startsAtMs, ...wish }: Wish,
  timezone: string,
  signal: AbortSignal,
): Promise<Result<Timing | undefined>> {
  const query = { ...wish, date: dateIn(startsAtMs, timezone), timezone };
  const usual = await api("GET /api/admin/fits", { query: { ...query, startsAt: isoOf(startsAtMs) }, signal });
  if (!usual.ok || usual.data.fits.length > 0) return success(undefined);
  const day = await api("GET /api/admin/fits", { query: { ...query, durationMinutes: SLIVER_MINUTES }, signal });
  return day.ok ? success(squeezed({ startsAtMs, durationMinutes: wish.durationMinutes }, day.data.fits)) : day;
}

/** Not live: a colleague's booking must not change the times that are being read to the caller. */
export const useSqueeze = (wish: Wish | undefined, zone: string): Load<Timing | undefined> =>
  useLoad((signal) => (wish ? loadSqueeze(wish, zone, signal) : null), [JSON.stringify(wish)]);
