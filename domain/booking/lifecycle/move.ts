// Giving a booking another time, length, person or service, in one step.

import { NO_SERVICE } from "../../catalog/checks.ts";
import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { hasPresent } from "../../schedule/generations.ts";
import { durationOf, isSamePlace, minutesWith, type Place, type Wish } from "../../schedule/placement.ts";
import { type MoverChoices, wishOfMover } from "../intake/intake.ts";
import { findOffer, findSeat, type Seat, type Seeking } from "../intake/seat.ts";
import { leavingClosure, underClosures } from "../pricing/excuses.ts";
import { keepingFee, losesCredit } from "../pricing/fees.ts";
import { priceAtRate } from "../pricing/person-price.ts";
import { checkTotal } from "../pricing/terms.ts";
import type { Booking } from "../state/booking.ts";
import { creditClaim, quotaPeriodAt } from "../state/credit.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { EventOf, NewService } from "../state/events.ts";
import { isFree } from "./assign.ts";
import { checkBooked, checkChange } from "./change.ts";
import { changingService } from "./change-service.ts";

/** Only staff name a service. With a person it goes to that one, or nowhere. */
export interface Move extends Seeking, MoverChoices {
  type: "move";
  actor: Actor;
  /** The total that the guest was shown for it after the move. */
  expectedTotalMinor?: number | undefined;
  service?: string | undefined;
  /** Whether the booking's plan covers that service. The subscription knows, and the route has asked it. */
  isOnPlan?: boolean | undefined;
  /** For staff who move a visit: a person or a length for single parts. */
  parts?: (Pick<MoverChoices, "staff" | "durationMinutes"> & { reference: string })[] | undefined;
}

/** A credit that is too late to go back stays spent whole, and in its own period. */
function keepingCredit(
  booking: Booking,
  { actor, startsAtMs }: Move,
  nowMs: number,
): Pick<Booking, "isCreditDue" | "creditMinutes"> | Refusal {
  const { credit } = booking;
  if (!credit || !losesCredit(booking, actor, nowMs)) return {};
  const { fromMs, seats } = creditClaim(credit, booking);
  if (quotaPeriodAt(credit, startsAtMs).fromMs !== fromMs)
    return refuse("change_cutoff_passed", credit.quota?.per === "week" ? "credit_week_fixed" : "credit_month_fixed", {
      field: "startsAt",
    });
  return { isCreditDue: true, ...(credit.quota?.minutes !== undefined && { creditMinutes: seats }) };
}

const staysPut = ({ place }: Booking, { startsAtMs, staff }: Move, wish: Wish, { catalog, seat }: Facts): boolean =>
  seat
    ? !isRefusal(seat) && isSamePlace(place, seat.place)
    : startsAtMs === place.startsAtMs &&
      minutesWith(wish, place.staff) === durationOf(place) &&
      (staff === undefined || (staff === place.staff && hasPresent(catalog, place, staff)));

/** Staff learn only afterwards that a visit took longer, or was something else. */
const isCorrection = ({ place }: Booking, { actor, startsAtMs }: Move): boolean =>
  actor.type === "staff" && startsAtMs === place.startsAtMs;

/** A correction gives the guest no new time to come at, so it cannot make a no-show of one who could not be one. */
function keepingLeniency(
  { place, graceMinutes, isCheckInWaived, isConfirmedLate }: Booking,
  newService: NewService | undefined,
  nowMs: number,
): { isCheckInWaived?: boolean; isConfirmedLate?: boolean } {
  const isAskedTooLate =
    graceMinutes === undefined && newService?.terms.graceMinutes !== undefined && nowMs >= place.startsAtMs;
  return {
    ...((isCheckInWaived || isAskedTooLate) && { isCheckInWaived: true }),
    ...(isConfirmedLate && { isConfirmedLate }),
  };
}

function seatFor(booking: Booking, command: Move, wish: Wish, given: Facts): Seat | Refusal {
  const { place } = booking;
  const facts = isCorrection(booking, command) ? { ...given, nowMs: Math.min(given.nowMs, place.startsAtMs) } : given;
  const seat = findSeat(command, wish, facts, place.staff);
  if (!isRefusal(seat) || command.staff === undefined) return seat;
  const found = findOffer(command, wish, facts);
  return !isRefusal(found) && !isFree(facts, command.staff, found.offer.place)
    ? refuse("slot_unavailable", "person_taken", { field: "staff" })
    : seat;
}

function leaving(
  { place: held, service, preferredStaff }: Booking,
  place: Place,
  { actor, staff }: Move,
  isNewService: boolean,
): Pick<EventOf<"rescheduled">["data"], "previous" | "preferredStaff"> {
  const isOverruled =
    (staff !== undefined || isNewService) && preferredStaff !== null && preferredStaff !== place.staff;
  return {
    previous: {
      startsAtMs: held.startsAtMs,
      endsAtMs: held.endsAtMs,
      ...(isNewService && { service }),
      ...(place.staff !== held.staff && { staff: held.staff }),
    },
    ...(isOverruled && { preferredStaff: null }),
    ...(actor.type === "guest" && staff !== undefined && { preferredStaff: staff }),
  };
}

export function move(booking: Booking, command: Move, facts: Facts): Decision {
  const { actor, isOnPlan = false } = command;
  const service = command.service === undefined ? facts.service : facts.catalog.services.get(command.service);
  if (!service) return NO_SERVICE;
  const isNewService = service.id !== facts.service.id;
  const wish = checkBooked(booking) ?? checkChange(booking, actor, facts) ?? wishOfMover(service, booking, command);
  if (isRefusal(wish)) return wish;
  if (!isNewService && staysPut(booking, command, wish, facts)) return accept();
  const needsConfirmation = service.reconfirmOnMove && actor.type === "guest";
  // A request owes nothing, so a visit that has begun must not become one.
  if (needsConfirmation && booking.checkedInAtMs !== undefined) return refuse("change_cutoff_passed", "change_cutoff");
  const bound = underClosures(booking, facts.catalog);
  const credit = keepingCredit(bound, command, facts.nowMs);
  if (isRefusal(credit)) return credit;
  const seat = seatFor(booking, command, wish, { ...facts, service });
  if (isRefusal(seat)) return seat;
  const { place } = seat;
  const terms = isNewService ? changingService(booking, { service, place, isOnPlan }, facts) : undefined;
  if (isRefusal(terms)) return terms;
  const price = isNewService ? null : priceAtRate(service, booking, seat.amountMinor);
  const changed = checkTotal(price ?? booking.price ?? null, command.expectedTotalMinor);
  if (changed) return changed;

  const data = {
    place,
    claimId: facts.claimId,
    ...leaving(booking, place, command, isNewService),
    ...terms,
    ...(price && { price }),
    ...(isCorrection(booking, command) && keepingLeniency(booking, terms?.newService, facts.nowMs)),
    ...leavingClosure(booking, facts.catalog),
    ...keepingFee(bound, actor, facts.nowMs),
    ...credit,
    ...(needsConfirmation && { needsConfirmation }),
  };
  return { events: [seat.checked, { type: "rescheduled", actor, data }], demands: seat.demands };
}
