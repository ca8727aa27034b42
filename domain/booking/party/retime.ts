// Add-ons that take time move a booking's end. Its start, its pause and its person stay.

import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { sumOf } from "../../core/sum.ts";
import { MINUTE_MS, overlaps } from "../../core/time/days.ts";
import { demandsOf } from "../../schedule/claims.ts";
import { slugsOf } from "../../schedule/generations.ts";
import { fits } from "../../schedule/occupancy.ts";
import { appointmentOf, durationOf, ownMinutesOf, type Place } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { tooLongWithAddOns } from "../intake/intake.ts";
import { checkedUnder, type Seeking } from "../intake/seat.ts";
import { checkStillOpen } from "../lifecycle/assign.ts";
import type { Price } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import type { Acceptance, Facts } from "../state/decision.ts";

const minutesIn = (price: Price | null | undefined): number =>
  sumOf(price?.addOns.map(({ quantity, extraMinutes = 0 }) => quantity * extraMinutes) ?? []);

/** Null where the end stays. What staff add to the bill afterwards has had its time already. */
export function placeWithAddOns(booking: Booking, price: Price | null, nowMs: number): Place | null {
  const { extraMinutes: had = 0, ...place } = booking.place;
  const extraMinutes = minutesIn(price);
  if (extraMinutes === minutesIn(booking.price) || extraMinutes === had || place.endsAtMs <= nowMs) return null;
  const endsAtMs = place.startsAtMs + (ownMinutesOf(booking.place) + extraMinutes) * MINUTE_MS;
  return { ...place, endsAtMs, ...(extraMinutes > 0 && { extraMinutes }) };
}

/** A guest who leaves a class at another time makes a session of their own, which needs its own person and rooms. */
export const takesMore = (held: Place, place: Place): boolean =>
  place.endsAtMs > held.endsAtMs || (place.isClass && slugsOf(place).length > 0);

/** Staff may run over the hours. A closure and time off bind them too. */
function withinHours(place: Place, actor: Actor, facts: Facts): Place | null {
  const { isOutsideHours: _, ...usual } = place;
  if (!checkStillOpen(usual, facts)) return place;
  const over = { ...place, isOutsideHours: true };
  return actor.type === "staff" && !checkStillOpen(over, facts) ? over : null;
}

/** Claims all of a place that has grown. */
export function claimLonger(
  booking: Booking,
  wanted: Place,
  { actor, busy = [] }: Pick<Seeking, "actor" | "busy">,
  facts: Facts,
): (Acceptance & { place: Place }) | Refusal {
  const { catalog, service, usageOf } = facts;
  const noTime = refuse("slot_unavailable", "no_time_for_add_ons", { field: "addOns" });
  const place = tooLongWithAddOns(durationOf(wanted)) ?? withinHours(wanted, actor, facts) ?? noTime;
  if (isRefusal(place)) return place;

  const appointment = appointmentOf(place);
  const window = new Timetable(catalog, service, appointment).windowOf(appointment, place.isOutsideHours);
  const added = { fromMs: booking.place.endsAtMs, toMs: place.endsAtMs };
  if (!window || busy.some((span) => overlaps(span, added))) return noTime;
  const demands = demandsOf(catalog, service, { place, capacity: window.capacity, candidates: null }, place);
  const isFree = demands.every((demand) => !demand.limit || fits(usageOf(demand.keeper), demand, demand.limit));
  return isFree ? { place, events: [checkedUnder(window.capacity, catalog)], demands } : noTime;
}
