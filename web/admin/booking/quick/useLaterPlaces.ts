// The later services of a visit at a time that staff have named: each starts where the one before ends.

import { isoOf, MINUTE_MS } from "../../../../domain/core/time/days.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { addOnsParameterOf, extraMinutesOf, lengthWith } from "../../../../domain/schedule/own-terms.ts";
import { type Result, success } from "../../../api/result.ts";
import { type Live, useLiveLoad } from "../../desk/live.ts";
import { type LaterPart, timedAddOns } from "../new/useBasket.ts";
import { type Fits, fitOf, loadFreePeople } from "../parts/fits.ts";

export interface LaterPlace {
  startsAt: string;
  endsAt: string;
  /** Undefined where it has no people, or nobody is free. */
  staff: string | undefined;
  /** Without its add-ons. */
  durationMinutes: number;
  free: Fits;
  /** Undefined where it does not fit. */
  fit: Fit | undefined;
}

interface After {
  endsAtMs: number;
  staff: string | undefined;
  attendees: number;
}

export const cheapestOf = (fits: readonly Fit[]): Fit | undefined =>
  fits.toSorted((a, b) => (a.amountMinor ?? 0) - (b.amountMinor ?? 0))[0];

async function loadPlaces(
  parts: readonly LaterPart[],
  after: After,
  signal: AbortSignal,
): Promise<Result<LaterPlace[]>> {
  const [part, ...rest] = parts;
  if (!part) return success([]);
  const { service } = part;
  const startsAt = isoOf(after.endsAtMs);
  const wish = { service: service.slug, durationMinutes: part.durationMinutes, attendees: after.attendees, startsAt };
  const addOns = addOnsParameterOf(timedAddOns(service, part.addOns));
  const found = await loadFreePeople({ ...wish, addOns, staff: part.staff }, signal);
  if (!found.ok) return found;
  const free = found.data;
  const fit = part.staff
    ? fitOf(free, part.staff)
    : (free.fits.find(({ staff }) => staff === after.staff) ?? cheapestOf(free.fits));
  const staff = part.staff ?? fit?.staff ?? undefined;
  const durationMinutes = part.durationMinutes ?? lengthWith(service, staff);
  const endsAtMs = after.endsAtMs + (durationMinutes + extraMinutesOf(service, part.addOns)) * MINUTE_MS;
  const others = await loadPlaces(rest, { ...after, endsAtMs, staff: staff ?? after.staff }, signal);
  const place = { startsAt, endsAt: isoOf(endsAtMs), staff, durationMinutes, free, fit };
  return others.ok ? success([place, ...others.data]) : others;
}

/** Without `after` there is no time yet, and it asks nothing. */
export function useLaterPlaces(parts: readonly LaterPart[], after: After | undefined): Live<LaterPlace[]> {
  const wishes = parts.map(({ service, staff, durationMinutes, addOns }) => [
    service.slug,
    staff,
    durationMinutes,
    addOns,
  ]);
  return useLiveLoad(
    async (signal) => (after ? loadPlaces(parts, after, signal) : success([])),
    [JSON.stringify([wishes, after])],
  );
}
