import type { Fit } from "../../../../domain/fits/routes.ts";
import { type Answer, api, type Query, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { type Live, useLiveLoad } from "../../desk/live.ts";

const FITS = "GET /api/admin/fits";

export type Fits = Answer<typeof FITS>;

/** What is to be placed. `booking` is the reference of one that moves. */
export type FitWish = Pick<Query<typeof FITS>, "service" | "booking" | "durationMinutes" | "attendees" | "addOns">;

type InstantWish = FitWish & { startsAt: string; staff?: string | undefined };

/** Without `staff`, anyone's. */
export const fitOf = (found: Fits | null | undefined, staff: string | undefined): Fit | undefined =>
  found?.fits.find((fit) => staff === undefined || fit.staff === staff);

export async function loadFreePeople({ staff, ...wish }: InstantWish, signal: AbortSignal): Promise<Result<Fits>> {
  const query = { ...wish, date: wish.startsAt.slice(0, 10) };
  const all = await api(FITS, { query, signal });
  if (!all.ok || !staff || fitOf(all.data, staff)) return all;
  // Someone who is off duty is listed only when asked for.
  const named = await api(FITS, { query: { ...query, staff }, signal });
  return named.ok ? success({ ...all.data, fits: [...named.data.fits, ...all.data.fits] }) : named;
}

/** Who is free at one instant, `staff` even if off duty. Without a wish it asks nothing. */
export const useFreePeople = (wish: InstantWish | undefined): Live<Fits | null> =>
  useLiveLoad<Fits | null>(
    async (signal) => (wish ? loadFreePeople(wish, signal) : success(null)),
    [JSON.stringify(wish)],
  );

/** Each person's free starts on a day. */
export const useDayFits = (wish: FitWish | undefined, date: string, timezone: string): Live<Fits | null> =>
  useLiveLoad<Fits | null>(
    async (signal) => (wish ? api(FITS, { query: { ...wish, date, timezone }, signal }) : success(null)),
    [JSON.stringify(wish), date, timezone],
  );
