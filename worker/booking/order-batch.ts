// A call to an object and a sync to its disk each cost more than deciding a booking. So guests who reach one isolate
// at the same moment, for the same day, share both.
import { waitUntil } from "cloudflare:workers";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Order } from "../ledger/home/order.ts";
import { timers } from "../platform/clock.ts";
import { within } from "../platform/deadline.ts";
import type { Env } from "../platform/env.ts";
import { homeNamed } from "../platform/stubs.ts";

const GATHER_MS = 1;
const MOST_ORDERS = 100;
/** As long as `waitUntil` lasts. The timer also tells the runtime that a request which waits for another is not hung. */
const ANSWER_TIMEOUT_MS = 30_000;

interface OrderBatch {
  orders: Order[];
  outcomes: Promise<PromiseSettledResult<Booking | Refusal>[]>;
}

const gathering = new Map<KeeperName, OrderBatch>();

function gather(env: Env, home: KeeperName): OrderBatch {
  const orders: Order[] = [];
  const outcomes = scheduler.wait(GATHER_MS).then(() => {
    if (gathering.get(home)?.orders === orders) gathering.delete(home);
    return homeNamed(env, home).executeAll(orders);
  });
  // The call belongs to the first guest's request, and must go on if that guest hangs up.
  waitUntil(outcomes.catch(() => {}));
  const batch = { orders, outcomes };
  gathering.set(home, batch);
  return batch;
}

/** All of a batch are answered together, so it is no way for an order that may wait for another keeper. */
export async function executeInBatch(env: Env, home: KeeperName, order: Order): Promise<Booking | Refusal> {
  const batch = gathering.get(home) ?? gather(env, home);
  const index = batch.orders.push(order) - 1;
  if (batch.orders.length === MOST_ORDERS) gathering.delete(home);
  try {
    const outcome = (await within(timers, ANSWER_TIMEOUT_MS, batch.outcomes))[index];
    if (outcome?.status !== "fulfilled") throw outcome?.reason;
    return outcome.value;
  } finally {
    // One whose first request was ended by force never leaves, and must not gather guests for ever.
    if (gathering.get(home) === batch) gathering.delete(home);
  }
}
