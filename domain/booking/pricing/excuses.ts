// Where the business itself stands between a guest and their booking, not coming costs nothing.
import { type Blackout, type Catalog, closesService } from "../../catalog/catalog.ts";
import type { Service } from "../../catalog/service.ts";
import { contains, DAY_MS, dateOfDay, FOREVER_MS } from "../../core/time/days.ts";
import { dayOf } from "../../core/time/zones.ts";
import { shutsOut } from "../../schedule/closures.ts";
import { slugsOf } from "../../schedule/generations.ts";
import { stretchesOf, timeNeeded } from "../../schedule/pause.ts";
import { appointmentOf } from "../../schedule/placement.ts";
import { isOffByOverride, joined, windowsOn } from "../../schedule/windows.ts";
import { type Booking, isAlongside } from "../state/booking.ts";

/**
 * Whether special hours for its date leave its time out. New weekly hours do not count: a business that changes them
 * goes on seeing the guests whom it has booked.
 */
function isOutsideSpecialHours({ service: slug, place }: Booking, { services }: Catalog): boolean {
  const service = services.get(slug);
  if (!service || service.overrides.length === 0 || place.isOutsideHours) return false;
  const day = dayOf(service.timezone, place.startsAtMs);
  const isSpecial = (some: number): boolean => service.overrides.some(({ date }) => date === dateOfDay(some));
  const isOpenOn = (hours: Service, days: number[]): boolean =>
    joined(days.flatMap((each) => windowsOn(hours, each))).some((open) => contains(open, appointmentOf(place)));
  const isConcerned = isSpecial(day) || (isSpecial(day - 1) && isOpenOn({ ...service, overrides: [] }, [day - 1]));
  return isConcerned && !isOpenOn(service, [day - 1, day, day + 1]);
}

/** Whether a one-off shift or day off of its person or a room leaves its time out. */
const isOutsideOneOffShift = ({ place }: Booking, { resources }: Catalog): boolean =>
  !place.isOutsideHours &&
  slugsOf(place).some((slug) => {
    const resource = resources.get(slug);
    return (
      resource !== undefined && stretchesOf(timeNeeded(place, slug)).some((span) => isOffByOverride(resource, span))
    );
  });

/** Whether a closure, special hours, or time off for its person or a room has shut out a guest who is not here. */
function isClosedOver(booking: Booking, catalog: Catalog): boolean {
  const { service, place, checkedInAtMs } = booking;
  if (checkedInAtMs !== undefined) return false;
  if (catalog.shutOutParts?.includes(booking.reference)) return true;
  const isInTheWay = (closure: Blackout): boolean => {
    if (closesService(closure, service)) return shutsOut(closure, appointmentOf(place));
    const slug = slugsOf(place).find((each) => each === closure.resource);
    return slug !== undefined && stretchesOf(timeNeeded(place, slug)).some((span) => shutsOut(closure, span));
  };
  return (
    catalog.blackouts.some(isInTheWay) ||
    isOutsideSpecialHours(booking, catalog) ||
    isOutsideOneOffShift(booking, catalog)
  );
}

/** The guest booked the whole, so a closure over one part of a visit excuses those that go with it. */
export function seenFromVisit(catalog: Catalog, parts: readonly Booking[]): Catalog {
  const closed = parts.filter((part) => part.visit && part.status !== "cancelled" && isClosedOver(part, catalog));
  const shutOut = parts.filter((part) => closed.some((each) => isAlongside(part, each)));
  return shutOut.length > 0 ? { ...catalog, shutOutParts: shutOut.map(({ reference }) => reference) } : catalog;
}

/** The booking as its terms see it: while its time is closed, no fee, cutoff or lost credit binds the guest. */
export const underClosures = (booking: Booking, catalog: Catalog): Booking =>
  isClosedOver(booking, catalog)
    ? { ...booking, staffMoves: [{ startsAtMs: null, atMs: FOREVER_MS }], feeFloorMinor: 0, isCreditDue: false }
    : booking;

/** For the event of a move out of a closed time: what the guest could have left behind by cancelling stays behind. */
export const leavingClosure = (
  booking: Booking,
  catalog: Catalog,
): Pick<Booking, "feeFloorMinor" | "isCreditDue" | "creditMinutes"> =>
  (booking.feeFloorMinor || booking.isCreditDue) && isClosedOver(booking, catalog)
    ? { feeFloorMinor: 0, isCreditDue: false, creditMinutes: 0 }
    : {};

/** Its time was closed, or staff brought it forward or back less than a day before, which the guest may never have read. */
export function isExcused(booking: Booking, catalog: Catalog): boolean {
  const { place, staffMoves = [] } = booking;
  const unread = staffMoves.filter(({ atMs }) => place.startsAtMs - atMs < DAY_MS);
  const lastKnown = unread.find(({ startsAtMs }) => startsAtMs !== null);
  return (
    (lastKnown?.startsAtMs ?? 0) > place.startsAtMs ||
    unread.some(({ wasEnded }) => wasEnded) ||
    isClosedOver(booking, catalog)
  );
}
