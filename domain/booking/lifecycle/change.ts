// What can happen to a booking once it exists.

import type { Actor } from "../../core/events.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import { MINUTE_MS } from "../../core/time/days.ts";
import { underClosures } from "../pricing/excuses.ts";
import { bindsFromMs, forfeitOf } from "../pricing/fees.ts";
import { type Booking, isNoShow } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Together } from "../state/events.ts";
import { isLive } from "../state/vocabulary.ts";
import { verify } from "./verify.ts";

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
  /** For staff: its whole session does not take place, which the guest is told in other words. */
  isCalledOff?: boolean | undefined;
  together?: Together;
}

/** What the terms of a change depend on. */
export type Circumstances = Pick<Facts, "catalog" | "service" | "nowMs">;

export function changeDeadlineMs(booking: Booking, { catalog, service }: Circumstances): number {
  const bound = { ...underClosures(booking, catalog), mayCancelFree: false };
  // The dates of one series can have different services.
  const { changeCutoffMinutes } = catalog.services.get(booking.service) ?? service;
  return Math.min(booking.place.startsAtMs, bindsFromMs(bound, changeCutoffMinutes * MINUTE_MS));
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

/** Staff answer any request; a guest answers only a booking that staff invited them to. */
function checkAnswerable({ status, isInvitation }: Booking, actor: Actor): Refusal | null {
  if (actor.type === "guest")
    return isInvitation && status === "pending" ? null : refuse("invalid_transition", "not_invited");
  return status === "pending" ? null : refuse("invalid_transition", "not_pending");
}

export function confirm(booking: Booking, { type, actor, together }: Confirm, facts: Facts): Decision {
  if (type === "verify" || (actor.type === "staff" && booking.stage === "unverified"))
    return verify(booking, actor, together, facts);
  const isLate =
    actor.type === "staff" && facts.nowMs >= booking.place.startsAtMs && booking.checkedInAtMs === undefined;
  const data = { ...together, ...(isLate && { isLate }) };
  return checkAnswerable(booking, actor) ?? accept({ type: "confirmed", actor, data });
}

export function reject(booking: Booking, { actor, reason, together }: End): Decision {
  return (
    checkAnswerable(booking, actor) ??
    accept({ type: "rejected", actor, data: { ...together }, personal: reason ? { reason } : null })
  );
}

/** Nobody has missed a session that is called off, though a deadline or staff may have said so before that was known. */
export const isReleasedByCallOff = (booking: Booking): boolean => isNoShow(booking) && !booking.history;

export function cancel(booking: Booking, command: End, facts: Facts): Decision {
  const { actor, reason, together, expectedFeeMinor, isCalledOff } = command;
  const refusal = isCalledOff && isReleasedByCallOff(booking) ? null : checkCancel(booking, actor, facts);
  if (refusal) return refusal;
  const forfeit = actor.type === "guest" ? forfeitOf(underClosures(booking, facts.catalog), facts.nowMs) : {};
  if (expectedFeeMinor !== undefined && (forfeit.feeMinor ?? 0) > expectedFeeMinor)
    return refuse("price_changed", "fee_changed", { field: "expectedFeeMinor" });
  return accept({
    type: "cancelled",
    actor,
    data: { ...together, ...forfeit, ...(isCalledOff && { isCalledOff }) },
    personal: reason ? { reason } : null,
  });
}
