import { nanoid } from "nanoid";
import { z } from "zod";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import type { Order } from "../../ledger/home/order.ts";
import { areLimitsOn } from "../../platform/allowances.ts";
import type { Call } from "../../platform/http/handler.ts";
import { clientKeyOf } from "../../platform/http/limits/client-key.ts";
import { countingHold, HOLDS_PER_DAY } from "../../platform/http/limits/holds.ts";

const uuid = z.guid();

/** Lets `hold` run unless its client has too many open. A visit's counts as one. */
export async function holdWithinLimits(
  call: Call,
  hold: (extras: Pick<Order, "holder">) => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  // Anyone can guess a hold's body, so only the key keeps a stranger from being answered with its token.
  const key = call.request.headers.get("idempotency-key");
  if (key && !uuid.safeParse(key).success) return refuse("invalid_input", "key_not_uuid");
  if (!areLimitsOn(call.env)) return hold({});
  const client = clientKeyOf(call.request);
  const holder = { client: sign(call.env.LINK_SECRET, "holder", client), limit: HOLDS_PER_DAY };
  const requestId = key ? `${key} ${JSON.stringify(call.body)}` : nanoid();
  return countingHold(client, requestId, () => hold({ holder }));
}
