// A catalog change never cancels a booking. These are the bookings that staff should look at because of one.

import { coveredPlace, isUncovered } from "../booking/lifecycle/assign.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { claimsOf, resourceLimit, serviceLimit } from "../schedule/claims.ts";
import { type KeeperName, keeperOf } from "../schedule/keepers.ts";
import { roomFor, Tally } from "../schedule/occupancy.ts";
import { timeNeeded } from "../schedule/pause.ts";
import { appointmentOf, type Place } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import type { MisfitReason } from "./routes.ts";

export interface Misfit {
  booking: Booking;
  reason: MisfitReason;
}

const byStart = (a: Misfit, b: Misfit): number => a.booking.place.startsAtMs - b.booking.place.startsAtMs;

/** The keepers, played through in memory. */
class Seating {
  readonly #tallies = new Map<KeeperName, Tally>();

  of(keeper: KeeperName): Tally {
    const tally = this.#tallies.get(keeper) ?? new Tally();
    this.#tallies.set(keeper, tally);
    return tally;
  }

  count(service: Service, place: Place, sign: 1 | -1): void {
    for (const claim of claimsOf(service, place)) this.of(claim.keeper).count(claim, sign);
  }
}

function checkPlace(catalog: Catalog, service: Service, place: Place, seating: Seating): MisfitReason | null {
  const appointment = appointmentOf(place);
  const timetable = new Timetable(catalog, service, appointment);
  const window = timetable.windowOf(appointment, place.isOutsideHours);
  if (!window) return "closed";
  if (timetable.isClosed(appointment)) return "blacked_out";
  if (place.staff !== null && service.staff.length > 0 && !service.staff.includes(place.staff)) return "staff_removed";
  const resources = [place.staff ?? [], place.resources.filter((slug) => service.resources.includes(slug))].flat();
  if (!resources.every((slug) => timetable.isOnDuty(slug, timeNeeded(place, slug), place.isOutsideHours)))
    return "off_duty";
  const isOver = claimsOf(service, place).some((claim) => {
    const keeper = keeperOf(claim.keeper);
    if (keeper.kind === "resource" && !resources.includes(keeper.slug)) return false;
    const limit = keeper.kind === "day" ? serviceLimit(service, window.capacity) : resourceLimit(catalog, keeper.slug);
    return roomFor(seating.of(claim.keeper).usage, claim, limit) < (limit.unit === "seats" ? claim.seats : 1);
  });
  return isOver ? "over_capacity" : null;
}

/** As things will be once each booking has claimed what it can. Where there is too little room, the first made keep it. */
function foreseenMisfits(catalog: Catalog, bookings: readonly Booking[]): Misfit[] {
  const seating = new Seating();
  const checked = bookings
    .toSorted((a, b) => a.createdAtMs - b.createdAtMs)
    .flatMap((booking) => {
      const service = catalog.services.get(booking.service);
      if (!service) return [];
      const reason = checkPlace(catalog, service, booking.place, seating);
      seating.count(service, booking.place, 1);
      return [{ booking, service, reason }];
    });

  // Only when all have their present places does each try for what its service newly needs.
  const misfits = checked.flatMap(({ booking, service, reason }): Misfit[] => {
    if (!isUncovered(service, booking.place)) return reason ? [{ booking, reason }] : [];
    seating.count(service, booking.place, -1);
    const place = coveredPlace(booking.place, { catalog, service, usageOf: (keeper) => seating.of(keeper).usage });
    const cause = isUncovered(service, place)
      ? "uncovered"
      : (reason ?? checkPlace(catalog, service, place, new Seating()));
    seating.count(service, place, 1);
    return cause ? [{ booking, reason: cause }] : [];
  });
  return misfits.sort(byStart);
}

/** `bookings` are those that occupy a place. One that lacks a room is listed until it has it, even if that is free again. */
export function misfitsOf(catalog: Catalog, bookings: readonly Booking[]): Misfit[] {
  const reasons = new Map(foreseenMisfits(catalog, bookings).map(({ booking, reason }) => [booking, reason]));
  const misfits = bookings.flatMap((booking): Misfit[] => {
    const service = catalog.services.get(booking.service);
    const reason = service && isUncovered(service, booking.place) ? "uncovered" : reasons.get(booking);
    return reason ? [{ booking, reason }] : [];
  });
  return misfits.sort(byStart);
}

/** Those that a change would add. */
export function newMisfits(before: Catalog, after: Catalog, bookings: readonly Booking[]): Misfit[] {
  const known = new Set(
    foreseenMisfits(before, bookings).map(({ booking, reason }) => `${booking.reference} ${reason}`),
  );
  return foreseenMisfits(after, bookings).filter(({ booking, reason }) => !known.has(`${booking.reference} ${reason}`));
}
