// A service may limit what one customer books. Each booking that counts is then a claim on the customer's object.

import type { Booking } from "../booking/state/booking.ts";
import { quotaPeriodAt } from "../booking/state/credit.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { CustomerLimit } from "../catalog/extras.ts";
import type { Service } from "../catalog/service.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { sumOf } from "../core/sum.ts";
import { FOREVER_MS, type Span } from "../core/time/days.ts";
import { dayOf, instantOf } from "../core/time/zones.ts";
import type { Allowance } from "../schedule/claims.ts";
import type { Share, Usage } from "../schedule/occupancy.ts";

/** Places in line count too. A bare hold has no customer yet. */
export const isCountable = ({ status, contact, history }: Booking): boolean =>
  isLive(status) && contact !== null && !history;

/** The claim carries the start itself, so it stays right when the limit's period is edited. */
export const countedShareOf = (serviceId: number, startsAtMs: number): Share => ({
  fromMs: startsAtMs,
  toMs: startsAtMs + 1,
  seats: 1,
  session: String(serviceId),
  staff: null,
});

function periodAt({ per }: CustomerLimit, timezone: string, startsAtMs: number, nowMs: number): Span {
  if (per === "session") return { fromMs: startsAtMs, toMs: startsAtMs + 1 };
  if (per === "upcoming") return { fromMs: nowMs, toMs: FOREVER_MS };
  if (per !== "day") return quotaPeriodAt({ timezone, quota: { per } }, startsAtMs);
  const day = dayOf(timezone, startsAtMs);
  return { fromMs: instantOf(timezone, day, 0), toMs: instantOf(timezone, day + 1, 0) };
}

const isWithin = ({ fromMs, toMs }: Span, instantMs: number): boolean => fromMs <= instantMs && instantMs < toMs;

/** What a guest's booking must fit into. Null for a move within its period, which adds nothing to it. */
export function allowanceFor(
  { customerLimit, timezone }: Service,
  { place }: Booking,
  movedFromMs: number | null,
  nowMs: number,
): Allowance | null {
  if (!customerLimit) return null;
  const period = periodAt(customerLimit, timezone, place.startsAtMs, nowMs);
  return movedFromMs !== null && isWithin(period, movedFromMs) ? null : { ...period, bookings: customerLimit.bookings };
}

/** `usage` is the customer's, without the booking that asks. */
export function hasRoomFor({ session }: Share, allowance: Allowance, usage: readonly Usage[]): boolean {
  const counted = usage.filter((each) => each.session === session && isWithin(allowance, each.fromMs));
  return sumOf(counted.map(({ bookings }) => bookings)) < allowance.bookings;
}

export const limitReached = ({ bookings, per }: CustomerLimit): Refusal =>
  refuse("limit_reached", `limit_per_${per}`, { values: { limit: bookings } });
