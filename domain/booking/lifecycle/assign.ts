// Changing who and what a booking has, while its time stays.

import type { Service } from "../../catalog/service.ts";
import type { Actor } from "../../core/events.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import { claimsOf, type Demand, NO_COUNT, personShareOf, resourceLimit, shareOf } from "../../schedule/claims.ts";
import { hasPresent, slugsOf, withGenerations } from "../../schedule/generations.ts";
import { keeperOf, serviceKeepers } from "../../schedule/keepers.ts";
import { type Limit, teachersOf } from "../../schedule/occupancy.ts";
import { timeNeeded } from "../../schedule/pause.ts";
import { appointmentOf, type Place, unavailable } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { leastBusy, resourceRoom } from "../../schedule/vacancy.ts";
import type { Booking } from "../state/booking.ts";
import { type Acceptance, accept, type Decision, type Facts } from "../state/decision.ts";
import { isOccupying } from "../state/vocabulary.ts";

export interface Reassign {
  type: "reassign";
  actor: Actor;
  staff: string;
  /** Set when a class is handed over: a guest who has left it meanwhile keeps their person. */
  session?: string;
}

/** Takes what the service has come to need since the booking was made, as far as it is free. */
export interface Cover {
  type: "cover";
  actor: Actor;
}

/** Whether `held` has all that `place`, at the same time, needs of someone. A person is not held through the pause. */
export const holdsAlready = (held: Place, place: Place, slug: string): boolean =>
  held.resources.includes(slug) || (slug === held.staff && (slug === place.staff || !held.pause));

/** The claims of a changed place. Resources that the booking holds already are renewed without a check. */
export function renewal(
  held: Place,
  place: Place,
  serviceLimit: Limit | null,
  facts: Pick<Facts, "catalog" | "service">,
): Demand[] {
  return claimsOf(facts.service, place).map((claim) => {
    const keeper = keeperOf(claim.keeper);
    if (keeper.kind === "day") return { ...claim, limit: serviceLimit };
    const isHeld = holdsAlready(held, place, keeper.slug);
    return { ...claim, limit: isHeld ? null : resourceLimit(facts.catalog, keeper.slug) };
  });
}

function assigned(booking: Booking, wanted: Place, actor: Actor, serviceLimit: Limit | null, facts: Facts): Acceptance {
  const { staff, resources } = booking.place;
  // Whom staff name is whoever has the slug now.
  const place = withGenerations(
    facts.catalog,
    wanted,
    actor.type === "staff" ? { ...booking.place, staff: null } : booking.place,
  );
  return {
    events: [{ type: "assigned", actor, data: { place, claimId: facts.claimId, previous: { staff, resources } } }],
    demands: renewal(booking.place, place, serviceLimit, facts),
  };
}

const isOnDuty = ({ catalog, service }: Pick<Facts, "catalog" | "service">, slug: string, place: Place): boolean =>
  new Timetable(catalog, service, appointmentOf(place)).isOnDuty(slug, timeNeeded(place, slug), place.isOutsideHours);

type Surroundings = Pick<Facts, "catalog" | "service" | "usageOf">;

/** Why a place cannot be taken up any more: a closure, or time off for its person or a room. */
export function checkStillOpen(place: Place, facts: Pick<Facts, "catalog" | "service">): Refusal | null {
  const appointment = appointmentOf(place);
  const timetable = new Timetable(facts.catalog, facts.service, appointment);
  if (!timetable.windowOf(appointment, place.isOutsideHours)) return unavailable("closed");
  if (timetable.isClosed(appointment)) return unavailable("blacked_out");
  return slugsOf(place).every((slug) => timetable.isOnDuty(slug, timeNeeded(place, slug), place.isOutsideHours))
    ? null
    : unavailable("off_duty");
}

/** Whether a person could take a place. */
export const isFree = (facts: Surroundings, slug: string, place: Place): boolean =>
  resourceRoom(facts, slug, personShareOf(facts.service.id, place), facts.usageOf) > 0;

const isRoomFree = (facts: Surroundings, slug: string, place: Place): boolean =>
  resourceRoom(facts, slug, shareOf(facts.service.id, place), facts.usageOf) > 0;

/** Within a visit the new person does without the same buffers, or they could not take the next part too. */
function handedTo(staff: string, held: Place): Place {
  const swapped = (slugs: string[]): string[] => slugs.map((slug) => (slug === held.staff ? staff : slug));
  return {
    ...held,
    staff,
    resources: held.resources.filter((slug) => slug !== staff),
    ...(held.keptBefore && { keptBefore: swapped(held.keptBefore) }),
    ...(held.keptAfter && { keptAfter: swapped(held.keptAfter) }),
  };
}

/** A class is handed over guest by guest, so for that while it may have two teachers. */
export function reassign(booking: Booking, { actor, staff, session }: Reassign, facts: Facts): Decision {
  if (!isOccupying(booking.status)) return refuse("invalid_transition", "already_over");
  if (!facts.service.staff.includes(staff)) return refuse("invalid_input", "staff_not_offered", { field: "staff" });
  const hasLeft = session !== undefined && session !== shareOf(facts.service.id, booking.place).session;
  if (hasLeft || (booking.place.staff === staff && hasPresent(facts.catalog, booking.place, staff))) return accept();
  const place = handedTo(staff, booking.place);
  if (!isOnDuty(facts, staff, place)) return refuse("slot_unavailable", "off_duty", { field: "staff" });
  if (!isFree(facts, staff, place)) return refuse("slot_unavailable", "person_taken", { field: "staff" });
  return assigned(booking, place, actor, null, facts);
}

/** Whether a place lacks a person or resource that its service needs. */
export const isUncovered = (service: Service, place: Place): boolean =>
  (service.staff.length > 0 && place.staff === null) ||
  service.resources.some((slug) => slug !== place.staff && !place.resources.includes(slug));

function freePerson(place: Place, facts: Surroundings): string | null {
  const { service, usageOf } = facts;
  const share = shareOf(service.id, place);
  const teachers = serviceKeepers(service, share).flatMap((keeper) => teachersOf(usageOf(keeper), share.session));
  const free = (teachers.length > 0 ? teachers : service.staff).filter(
    (slug) => !place.resources.includes(slug) && isOnDuty(facts, slug, place) && isFree(facts, slug, place),
  );
  return leastBusy(free, place, usageOf);
}

/** The place with all that its service needs and that is free; the same object if nothing changes. */
export function coveredPlace(held: Place, facts: Surroundings): Place {
  const { service } = facts;
  // Sessions only matter to people and rooms, so a booking that has none can still follow a change of unit.
  const isBare = held.staff === null && held.resources.length === 0;
  const place = { ...held, isClass: isBare ? service.capacityUnit === "seats" : held.isClass };
  const needed = service.resources.filter((slug) => slug !== held.staff);
  const had = needed.filter((slug) => held.resources.includes(slug) || isRoomFree(facts, slug, place));
  // A room that is no longer needed is given up only once its replacement is secured.
  place.resources = had.length === needed.length ? needed : [...new Set([...held.resources, ...had])];
  if (service.staff.length > 0) place.staff ??= freePerson(place, facts);
  const isSame = place.staff === held.staff && String(place.resources.toSorted()) === String(held.resources.toSorted());
  return isSame ? held : place;
}

export function cover(booking: Booking, { actor }: Cover, facts: Facts): Decision {
  if (!isOccupying(booking.status) || booking.place.endsAtMs <= facts.nowMs) return accept();
  const place = coveredPlace(booking.place, facts);
  if (place === booking.place) return accept();
  return assigned(booking, place, actor, place.staff === booking.place.staff ? null : NO_COUNT, facts);
}
