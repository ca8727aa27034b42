// Whoever was at a subscription's wrong address has also been mailed the links of the bookings made with it.
import { type Booking, isAhead } from "../../domain/booking/state/booking.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { isSameEmail } from "../../domain/core/text/contact.ts";
import { sendChange } from "../booking/commands.ts";
import { targetOf } from "../booking/target.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { readLatestBookings } from "./read-paid-bookings.ts";

/** One command reaches all dates of a series. It goes to the next one, whose message then tells of them all. */
function onePerSeries(latestFirst: Booking[], nowMs: number): Booking[] {
  const groups = Map.groupBy(latestFirst, ({ series, reference }) => series?.id ?? reference);
  return [...groups.values()].flatMap((dates) => dates.findLast((date) => isAhead(date, nowMs)) ?? dates[0] ?? []);
}

/** Gives the subscription's bookings that have the old address the new one, with new links. Safe to repeat. */
export async function readdressBookings(
  call: Call,
  subscription: string,
  from: string,
  to: string,
): Promise<Refusal | undefined> {
  if (isSameEmail(from, to)) return undefined;
  const bookings = await readLatestBookings(call.env.DB, subscription);
  const own = bookings.filter(({ contact }) => contact?.email && isSameEmail(contact.email, from));
  const command = { type: "readdress", actor: actorOf(call), from, to } as const;
  const outcomes = await Promise.all(
    onePerSeries(own, Date.now()).map(({ reference }) => {
      const target = targetOf(call, reference);
      return isRefusal(target) ? target : sendChange(call, target, command, "all");
    }),
  );
  return outcomes.find(isRefusal);
}
