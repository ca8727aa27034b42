import { type Claim, claimsOf } from "../../schedule/claims.ts";
import type { KeeperName } from "../../schedule/keepers.ts";
import { type Booking, isNoShow, serviceIdOf } from "./booking.ts";
import { creditClaim } from "./credit.ts";
import { isOccupying } from "./vocabulary.ts";

/** What keepers must hold for this booking, under its `claimId`. It follows from the events alone. */
export function claimsHeldBy(booking: Booking): Claim[] {
  if (booking.history) return [];
  const { status, credit, place } = booking;
  const spent = credit && !booking.isCreditReturned ? [creditClaim(credit, booking)] : [];
  if (!isOccupying(status))
    return isNoShow(booking) || booking.isCreditLost ? spent.filter(({ seats }) => seats > 0) : [];
  return [...claimsOf({ id: serviceIdOf(booking), timezone: booking.serviceTimezone }, place), ...spent];
}

/** The keepers at which a change ends the claims that the booking had before it. */
export function keepersLeftBy(before: Booking, after: Booking): KeeperName[] {
  const isSameClaim = after.claimId === before.claimId;
  if (isSameClaim && isOccupying(after.status)) return [];
  const kept = isSameClaim ? claimsHeldBy(after).map(({ keeper }) => keeper) : [];
  return claimsHeldBy(before).flatMap(({ keeper }) => (kept.includes(keeper) ? [] : [keeper]));
}
