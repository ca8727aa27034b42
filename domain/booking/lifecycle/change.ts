// What can happen to a booking once it exists.

import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { MINUTE_MS } from "../../core/time/days.ts";
import { durationOf } from "../../schedule/placement.ts";
import { wishOfMover } from "../intake/intake.ts";
import { findSeat, type Seeking } from "../intake/seat.ts";
import { leavingClosure, underClosures } from "../pricing/excuses.ts";
import { bindsFromMs, forfeitOf, keepingFee, losesCredit } from "../pricing/fees.ts";
import type { Booking } from "../state/booking.ts";
import { creditClaim, quotaPeriodAt } from "../state/credit.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import { checkInByMsOf } from "../state/due.ts";
import type { Together } from "../state/events.ts";
import { isLive } from "../state/vocabulary.ts";
import { verify } from "./verify.ts";

export interface Move extends Seeking {
  type: "move";
  durationMinutes?: number | undefined;
}

/** A guest verifies their own booking. For staff, confirming one that is unverified does both. */
export interface Confirm {
  type: "confirm" | "verify";
  actor: Actor;
  together?: Together;
}

export interface End {
  type: "cancel" | "reject";
  actor: Actor;
  reason?: string | undefined;
  /** The fee that the guest was shown. If it has risen, they are asked again. */
  expectedFeeMinor?: number | undefined;
  together?: Together;
}

/** What the terms of a change depend on. */
export type Circumstances = Pick<Facts, "catalog" | "service" | "nowMs">;

export function changeDeadlineMs(booking: Booking, { catalog, service }: Circumstances): number {
  const bound = { ...underClosures(booking, catalog), mayCancelFree: false };
  return Math.min(booking.place.startsAtMs, bindsFromMs(bound, service.changeCutoffMinutes * MINUTE_MS));
}

/** A request or an invitation can be withdrawn at any time, and a booking that lost its plan's cover until it starts. */
export function cancelDeadlineMs(booking: Booking, facts: Circumstances): number | null {
  if (booking.status === "pending" || booking.stage !== "booked") return null;
  return booking.mayCancelFree ? booking.place.startsAtMs : changeDeadlineMs(booking, facts);
}

/** Only a live booking can change its time or size; a hold, a waiter and an offer cannot. */
export function checkBooked({ status, stage }: Booking): Refusal | null {
  if (!isLive(status)) return refuse("invalid_transition", "already_over");
  if (stage === "unverified") return refuse("invalid_transition", "not_verified_yet");
  return stage === "booked" ? null : refuse("invalid_transition", "not_booked_yet");
}

/** A deadline binds guests only. */
function checkBy(deadlineMs: number | null, { status }: Booking, actor: Actor, nowMs: number): Refusal | null {
  if (!isLive(status)) return refuse("invalid_transition", "already_over");
  return actor.type === "guest" && deadlineMs !== null && nowMs >= deadlineMs
    ? refuse("change_cutoff_passed", "change_cutoff")
    : null;
}

/** Why this actor may not move or amend now; null if they may. */
export const checkChange = (booking: Booking, actor: Actor, facts: Circumstances): Refusal | null =>
  checkBy(booking.stage === "booked" ? changeDeadlineMs(booking, facts) : null, booking, actor, facts.nowMs);

export const checkCancel = (booking: Booking, actor: Actor, facts: Circumstances): Refusal | null =>
  checkBy(cancelDeadlineMs(booking, facts), booking, actor, facts.nowMs);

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

export function move(booking: Booking, command: Move, facts: Facts): Decision {
  const wish =
    checkBooked(booking) ??
    checkChange(booking, command.actor, facts) ??
    wishOfMover(facts.service, booking, command.durationMinutes);
  if (isRefusal(wish)) return wish;
  const { startsAtMs, endsAtMs, staff } = booking.place;
  if (command.startsAtMs === startsAtMs && wish.durationMinutes === durationOf(booking.place)) return accept();
  const needsConfirmation = facts.service.reconfirmOnMove && command.actor.type === "guest";
  // A request owes nothing, so a visit that has begun must not become one.
  if (needsConfirmation && booking.checkedInAtMs !== undefined) return refuse("change_cutoff_passed", "change_cutoff");
  const bound = underClosures(booking, facts.catalog);
  const credit = keepingCredit(bound, command, facts.nowMs);
  if (isRefusal(credit)) return credit;
  const seat = findSeat(command, wish, facts, staff);
  if (isRefusal(seat)) return seat;

  const data = {
    place: seat.place,
    claimId: facts.claimId,
    previous: { startsAtMs, endsAtMs },
    ...leavingClosure(booking, facts.catalog),
    ...keepingFee(bound, command.actor, facts.nowMs),
    ...credit,
    ...(needsConfirmation && { needsConfirmation }),
  };
  return { events: [seat.checked, { type: "rescheduled", actor: command.actor, data }], demands: seat.demands };
}

/** Staff answer any request; a guest answers only a booking that staff invited them to. */
function checkAnswerable({ status, isInvitation }: Booking, actor: Actor): Refusal | null {
  if (actor.type === "guest")
    return isInvitation && status === "pending" ? null : refuse("invalid_transition", "not_invited");
  return status === "pending" ? null : refuse("invalid_transition", "not_pending");
}

export function confirm(booking: Booking, { type, actor, together }: Confirm, facts: Facts): Decision {
  if (type === "verify" || (actor.type === "staff" && booking.stage === "unverified"))
    return verify(booking, actor, together, facts);
  const isLate = actor.type === "staff" && facts.nowMs >= booking.place.startsAtMs && checkInByMsOf(booking) !== null;
  const data = { ...together, ...(isLate && { isLate }) };
  return checkAnswerable(booking, actor) ?? accept({ type: "confirmed", actor, data });
}

export function reject(booking: Booking, { actor, reason, together }: End): Decision {
  return (
    checkAnswerable(booking, actor) ??
    accept({ type: "rejected", actor, data: { ...together }, personal: reason ? { reason } : null })
  );
}

export function cancel(booking: Booking, { actor, reason, together, expectedFeeMinor }: End, facts: Facts): Decision {
  const refusal = checkCancel(booking, actor, facts);
  if (refusal) return refusal;
  const forfeit = actor.type === "guest" ? forfeitOf(underClosures(booking, facts.catalog), facts.nowMs) : {};
  if (expectedFeeMinor !== undefined && (forfeit.feeMinor ?? 0) > expectedFeeMinor)
    return refuse("price_changed", "fee_changed", { field: "expectedFeeMinor" });
  return accept({
    type: "cancelled",
    actor,
    data: { ...together, ...forfeit },
    personal: reason ? { reason } : null,
  });
}
