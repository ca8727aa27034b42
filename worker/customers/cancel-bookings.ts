import type { Booking } from "../../domain/booking/state/booking.ts";
import { isLive } from "../../domain/booking/state/vocabulary.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, CallTo } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";
import type { Found } from "./find.ts";
import { readCustomerBookings } from "./read-owned.ts";

type Route = "POST /api/admin/customers/:id/cancel-bookings";

/** Places in line go first, or they would be offered what the others free. */
const inTurn = (a: Booking, b: Booking): number =>
  Number(b.stage === "line") - Number(a.stage === "line") || a.place.startsAtMs - b.place.startsAtMs;

/** Each is an ordinary cancellation by staff. A series or a visit that is all theirs is one, so its guest gets one message. */
export async function cancelBookings(call: CallTo<Route>, { ids }: Found): Promise<AnswerOf<Route>> {
  const nowMs = Date.now();
  const isComing = ({ status, place }: Booking): boolean => isLive(status) && place.startsAtMs > nowMs;
  const coming = (await readCustomerBookings(call.env.DB, ids)).filter(isComing).sort(inTurn);
  const left = new Set(coming.map(({ reference }) => reference));
  const cancelled: string[] = [];
  for (const { reference, visit } of coming) {
    if (cancelled.length >= LIMITS.pageSize) break;
    if (!left.has(reference)) continue;
    const home = serviceDay(call.env, homeOf(reference));
    const dates = (await home.seriesOf(reference)).filter(isComing).map((each) => each.reference);
    const isWhole = dates.includes(reference) && dates.every((each) => left.has(each));
    const outcome = await home.execute({
      command: { type: "cancel", actor: actorOf(call), reason: call.body.reason },
      access: { reference, token: null },
      // All of a visit would include the parts that its guest has had.
      scope: isWhole ? (visit ? "following" : "all") : "one",
      catalogVersion: call.catalog.version,
    });
    if (isRefusal(outcome) && outcome.refused === "unavailable") continue;
    for (const each of isWhole ? dates : [reference]) {
      left.delete(each);
      if (!isRefusal(outcome)) cancelled.push(each);
    }
  }
  return { cancelled, remaining: left.size };
}
