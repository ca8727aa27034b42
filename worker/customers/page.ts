import { type Booking, isAhead } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { totalsOf } from "../../domain/customers/totals.ts";
import { viewCustomer } from "../../domain/customers/views.ts";
import type { AnswerOf, CallTo } from "../platform/http/handler.ts";
import type { Found } from "./find.ts";
import { readCustomerBookings, readCustomerSubscriptions } from "./read-owned.ts";
import { viewerWithUsage } from "./read-usage.ts";

type Route = "GET /api/admin/customers/:id";

const byStart = (a: Booking, b: Booking): number => a.place.startsAtMs - b.place.startsAtMs;

export async function readPage({ env, catalog, query }: CallTo<Route>, found: Found): Promise<AnswerOf<Route>> {
  const [bookings, subscriptions] = await Promise.all([
    readCustomerBookings(env.DB, found.ids),
    readCustomerSubscriptions(env.DB, found.ids),
  ]);
  const nowMs = Date.now();
  const { ahead = [], others = [] } = Object.groupBy(bookings.toSorted(byStart), (each) =>
    isAhead(each, nowMs) ? "ahead" : "others",
  );
  const lastVisit = others.findLast(({ status }) => status === "confirmed") ?? bookings[0];
  const end = query.offset + LIMITS.pageSize;
  return {
    customer: viewCustomer(found, found.details),
    totals: totalsOf(bookings, subscriptions, nowMs),
    bookings: [...ahead, ...others.toReversed()].slice(query.offset, end).map((each) => viewBooking(catalog, each)),
    nextOffset: end < bookings.length ? end : null,
    lastVisit: lastVisit ? viewBooking(catalog, lastVisit) : null,
    subscriptions: subscriptions.map(await viewerWithUsage(env.DB, catalog, subscriptions)),
  };
}
