import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { NO_COUNT, serviceLimit, shareOf } from "../../schedule/claims.ts";
import { serviceKeepers } from "../../schedule/keepers.ts";
import { type Limit, roomFor } from "../../schedule/occupancy.ts";
import { appointmentOf, type Place } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { renewal } from "../lifecycle/assign.ts";
import { checkBooked } from "../lifecycle/change.ts";
import type { Booking } from "../state/booking.ts";
import type { Decision, Facts } from "../state/decision.ts";
import { placesNamed } from "./party.ts";

/** The limit under which a party may grow; null where growing takes no more capacity. */
function roomToGrow(held: Place, place: Place, facts: Facts): Limit | Refusal | null {
  const { catalog, service, usageOf } = facts;
  if (place.attendees < held.attendees) return null;
  // Seats are no longer counted, so the limit of seats that a class was granted under must not stay on its claim.
  if (service.capacityUnit === "bookings") return held.isClass ? NO_COUNT : null;
  const window = new Timetable(catalog, service, appointmentOf(place)).windowOf(
    appointmentOf(place),
    place.isOutsideHours,
  );
  if (!window) return refuse("slot_unavailable", "closed", { field: "attendees" });
  const limit = serviceLimit(service, window.capacity);
  const share = shareOf(service.id, place);
  const room = Math.min(...serviceKeepers(service, share).map((keeper) => roomFor(usageOf(keeper), share, limit)));
  if (room >= place.attendees) return limit;
  return refuse("slot_unavailable", "party_too_large", { values: { limit: room }, field: "attendees" });
}

export function resize(booking: Booking, attendees: number, actor: Actor, facts: Facts): Decision {
  const refusal = checkBooked(booking);
  if (refusal) return refusal;
  const named = placesNamed(booking);
  if (attendees < named)
    return refuse("invalid_input", "party_too_small", { values: { limit: named }, field: "attendees" });
  const held = booking.place;
  const place = { ...held, attendees };
  const limit = roomToGrow(held, place, facts);
  if (isRefusal(limit)) return limit;
  const data = { place, claimId: facts.claimId, previous: { attendees: held.attendees }, ...(limit && { limit }) };
  return { events: [{ type: "resized", actor, data }], demands: renewal(held, place, limit, facts) };
}
