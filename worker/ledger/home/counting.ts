import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { Facts } from "../../../domain/booking/state/decision.ts";
import type { Refusal } from "../../../domain/core/refusal.ts";
import { customerIdOf } from "../../../domain/customers/identity.ts";
import {
  allowanceFor,
  countedShareOf,
  hasRoomFor,
  isCountable,
  limitReached,
} from "../../../domain/customers/limit.ts";
import type { Demand } from "../../../domain/schedule/claims.ts";
import { nameOfCustomer } from "../../../domain/schedule/keepers.ts";
import type { Count } from "./counts.ts";
import type { Part } from "./parts.ts";

/** The claim that a booking is to have on its customer, with the demand for it if it is new. */
interface Counting {
  count: Count;
  demand?: Demand;
}

/** Any command brings the claim into line with the booking, which is also how one from before the limit comes to count. */
export function countingOf(
  { command, booking: before, count }: Part,
  after: Booking,
  { service, claimId, nowMs, usageOf }: Omit<Facts, "tokenHash">,
  linkSecret: string,
): Counting | Refusal | null {
  const limit = service.customerLimit;
  // A claim under the service that it leaves is of no use under the next.
  const held = before?.service === after.service ? count : undefined;
  // A slow command may have read the catalog before the limit was set, so only a review finds that it is gone.
  const isKept = limit || (held && command.type !== "cover");
  const id = isKept && isCountable(after) && after.contact && customerIdOf(linkSecret, after.contact);
  if (!id) return null;
  const [keeper, { startsAtMs }] = [nameOfCustomer(id), after.place];
  if (held?.keeper === keeper && held.startsAtMs === startsAtMs) return { count: held };

  const countedFromMs = before && isCountable(before) ? before.place.startsAtMs : null;
  const isBound = command.actor.type === "guest" && countedFromMs !== startsAtMs;
  const allowance = isBound ? allowanceFor(service, after, countedFromMs, nowMs) : null;
  const share = countedShareOf(service.id, startsAtMs);
  if (limit && allowance && !hasRoomFor(share, allowance, usageOf(keeper))) return limitReached(limit);
  return { count: { keeper, claimId, startsAtMs }, demand: { ...share, keeper, limit: null, allowance } };
}
