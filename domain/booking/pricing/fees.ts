// What calling a booking off costs, in money and in credit. Free of libraries, so that a page can tell the terms of a
// booking that is still to be made.

import type { Actor } from "../../core/events.ts";
import { sumOf } from "../../core/sum.ts";
import { HOUR_MS, MINUTE_MS } from "../../core/time/days.ts";
import type { FeeTier } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import type { Credit } from "../state/credit.ts";
import { percentOf } from "./price.ts";

export type UnderTerms = Pick<
  Booking,
  | "status"
  | "price"
  | "feeFloorMinor"
  | "adjustmentsMinor"
  | "isCreditDue"
  | "isCreditWithdrawn"
  | "staffMoves"
  | "mayCancelFree"
> & { place: { startsAtMs: number }; credit?: Pick<Credit, "creditReturnHours"> | undefined };

const NEVER = Number.POSITIVE_INFINITY;

/**
 * From when a limit binds the guest that begins `noticeMs` before the start: a fee, a credit's return or the cutoff.
 * A move by staff never brings one forward, and lifts one that it would have put the guest inside of.
 */
export function bindsFromMs({ place, staffMoves = [], mayCancelFree }: UnderTerms, noticeMs: number): number {
  if (mayCancelFree) return NEVER;
  const fromMsOf = ({ startsAtMs }: { startsAtMs: number | null } = place): number =>
    startsAtMs === null ? NEVER : startsAtMs - noticeMs;
  let fromMs = fromMsOf(staffMoves[0]);
  /** The limit as it last stood, also while it is lifted. */
  let knownMs = fromMs === NEVER ? 0 : fromMs;
  for (const [index, { atMs }] of staffMoves.entries()) {
    const movedMs = fromMsOf(staffMoves[index + 1]);
    if (fromMs <= atMs) fromMs = movedMs;
    else fromMs = movedMs <= atMs ? NEVER : Math.max(knownMs, movedMs);
    if (fromMs !== NEVER) knownMs = fromMs;
  }
  return fromMs;
}

const tierFromMs = (booking: UnderTerms, { withinHours }: FeeTier): number =>
  bindsFromMs(booking, Math.round(withinHours * HOUR_MS));

/** That of the narrowest tier that applies. No tier applies to a request. */
export function percentAt(booking: UnderTerms, atMs: number): number {
  const tiers = booking.status === "confirmed" ? (booking.price?.cancellationFees ?? []) : [];
  const [tier] = tiers
    .filter((each) => tierFromMs(booking, each) <= atMs)
    .sort((a, b) => a.withinHours - b.withinHours);
  return tier?.percent ?? 0;
}

/** Before staff's discounts, and no less than was due before a move or an edit. */
export const plainFeeMinorOf = (booking: UnderTerms, atMs: number): number =>
  Math.max(booking.feeFloorMinor ?? 0, percentOf(booking.price?.totalMinor ?? 0, percentAt(booking, atMs)));

export const adjustedMinorOf = ({ adjustmentsMinor = [] }: UnderTerms): number => sumOf(adjustmentsMinor);

/** What the guest's cancelling costs. A discount comes off the fee too; a surcharge is for coming, and adds nothing. */
export const guestFeeMinorOf = (booking: UnderTerms, atMs: number): number =>
  Math.max(0, plainFeeMinorOf(booking, atMs) + Math.min(0, adjustedMinorOf(booking)));

export const feeMinorOf = (booking: UnderTerms, actor: Actor, nowMs: number): number =>
  actor.type === "guest" ? guestFeeMinorOf(booking, nowMs) : 0;

const creditUntilMsOf = (booking: UnderTerms): number =>
  booking.credit && !booking.isCreditWithdrawn
    ? bindsFromMs(booking, booking.credit.creditReturnHours * HOUR_MS)
    : NEVER;

const isCreditDueAt = (booking: UnderTerms, atMs: number): boolean =>
  booking.isCreditDue === true || (booking.status === "confirmed" && atMs > creditUntilMsOf(booking));

/** Whether cancelling now is too late for a plan's credit to go back. */
export const losesCredit = (booking: UnderTerms, actor: Actor, nowMs: number): boolean =>
  actor.type === "guest" && isCreditDueAt(booking, nowMs);

/** For the event that ends a booking through its guest's doing. */
export function forfeitOf(booking: UnderTerms, nowMs: number): { feeMinor?: number; isCreditLost?: boolean } {
  const feeMinor = guestFeeMinorOf(booking, nowMs);
  return { ...(feeMinor > 0 && { feeMinor }), ...(isCreditDueAt(booking, nowMs) && { isCreditLost: true }) };
}

/** For the event of a change by the guest, so that the change does not escape a fee that is due. */
export function keepingFee(
  booking: UnderTerms,
  actor: Actor,
  nowMs: number,
): { feeFloorMinor?: number; owesFloor?: boolean } {
  const feeFloorMinor = actor.type === "guest" ? plainFeeMinorOf(booking, nowMs) : 0;
  return feeFloorMinor > 0 ? { feeFloorMinor, owesFloor: true } : {};
}

export interface CancellationTerms {
  /** What cancelling costs at this instant. */
  feeMinor: number;
  losesCredit: boolean;
  /** The rest is told as for a confirmed booking: what it would cost at this instant, and how that changes. */
  confirmedFeeMinor: number;
  steps: { fromMs: number; percent: number; feeMinor: number }[];
  /** When the credit stops going back, which may have passed. Null where it always does, or there is none. */
  creditUntilMs: number | null;
  /** From when, and how long before a start, the guest cannot cancel it themselves. Null where they can until it starts. */
  cutoff: { fromMs: number; minutes: number; hasPassed: boolean } | null;
}

/** The terms that apply to a live booking from `nowMs` to its start, or to its service's change cutoff. */
export function cancellationTermsOf(booking: UnderTerms, nowMs: number, cutoffMinutes = 0): CancellationTerms {
  const confirmed = { ...booking, status: "confirmed" } as const;
  const confirmedFeeMinor = guestFeeMinorOf(confirmed, nowMs);
  const { startsAtMs } = booking.place;
  const lastMs = Math.min(startsAtMs, bindsFromMs(booking, cutoffMinutes * MINUTE_MS));
  const steps = (booking.price?.cancellationFees ?? [])
    .map((tier) => tierFromMs(booking, tier))
    .filter((fromMs) => fromMs > nowMs && fromMs < lastMs)
    .sort((a, b) => a - b)
    .map((fromMs) => ({ fromMs, percent: percentAt(confirmed, fromMs), feeMinor: guestFeeMinorOf(confirmed, fromMs) }))
    .filter(({ feeMinor }, index, all) => feeMinor !== (all[index - 1]?.feeMinor ?? confirmedFeeMinor));
  const creditUntilMs = creditUntilMsOf(booking);
  return {
    feeMinor: guestFeeMinorOf(booking, nowMs),
    losesCredit: isCreditDueAt(booking, nowMs),
    confirmedFeeMinor,
    steps,
    creditUntilMs: creditUntilMs < lastMs ? creditUntilMs : null,
    cutoff: lastMs < startsAtMs ? { fromMs: lastMs, minutes: cutoffMinutes, hasPassed: nowMs >= lastMs } : null,
  };
}

/** The tiers that a guest can still reach before the cutoff, the widest first. */
export const tiersBefore = ({ cutoff }: CancellationTerms, tiers: readonly FeeTier[]): FeeTier[] =>
  tiers
    .filter(({ withinHours }) => !cutoff || withinHours * HOUR_MS > cutoff.minutes * MINUTE_MS)
    .sort((a, b) => b.withinHours - a.withinHours);

/** For a request past the cutoff, which can be withdrawn now but never cancelled once it is confirmed. */
export const withdrawalOnly = (terms: CancellationTerms): CancellationTerms => ({
  ...terms,
  confirmedFeeMinor: 0,
  creditUntilMs: null,
});
