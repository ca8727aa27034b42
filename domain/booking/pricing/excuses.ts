// Where the business itself stands between a guest and their booking, not coming costs nothing.
import { type Catalog, closesService } from "../../catalog/catalog.ts";
import { DAY_MS, FOREVER_MS, overlaps } from "../../core/time/days.ts";
import { appointmentOf } from "../../schedule/placement.ts";
import type { Booking } from "../state/booking.ts";

/** Whether a closure, or time off for its person or a room, has come to cover a booking whose guest is not here. */
function isClosedOver({ service, place, checkedInAtMs }: Booking, { blackouts }: Catalog): boolean {
  const isOwn = (slug: string | null): boolean =>
    slug !== null && (slug === place.staff || place.resources.includes(slug));
  return (
    checkedInAtMs === undefined &&
    blackouts.some(
      (each) => overlaps(each, appointmentOf(place)) && (closesService(each, service) || isOwn(each.resource)),
    )
  );
}

/** The booking as its terms see it: while its time is closed, no fee, cutoff or lost credit binds the guest. */
export const underClosures = (booking: Booking, catalog: Catalog): Booking =>
  isClosedOver(booking, catalog)
    ? { ...booking, staffMoves: [{ startsAtMs: null, atMs: FOREVER_MS }], feeFloorMinor: 0, isCreditDue: false }
    : booking;

/** Its time was closed, or staff brought it forward less than a day before, which the guest may never have read. */
export function isExcused(booking: Booking, catalog: Catalog): boolean {
  const { place, staffMoves = [] } = booking;
  const lastKnown = staffMoves.find(({ startsAtMs, atMs }) => startsAtMs !== null && place.startsAtMs - atMs < DAY_MS);
  return (lastKnown?.startsAtMs ?? 0) > place.startsAtMs || isClosedOver(booking, catalog);
}
