import type { lifecycleEndpoints } from "../../domain/api/lifecycle.ts";
import { type Amendment, quote } from "../../domain/booking/amend.ts";
import { changeDeadlineMs, checkChange } from "../../domain/booking/change.ts";
import { feeMinorOf, losesCredit, nextTierAtMs, owedMinorOf } from "../../domain/booking/fees.ts";
import { datesInScope } from "../../domain/booking/series.ts";
import { viewBooking } from "../../domain/booking/views.ts";
import { isLive } from "../../domain/booking/vocabulary.ts";
import { isRefusal, type Refusal } from "../../domain/refusal.ts";
import { isoOf } from "../../domain/schedule/days.ts";
import { viewBooked } from "../bookings/arrivals.ts";
import { changeBooking } from "../bookings/commands.ts";
import { bookSeries, readSeries } from "../bookings/series.ts";
import { readTrail } from "../bookings/target.ts";
import { actorOf } from "../http/caller.ts";
import type { AnswerOf, Call, CallTo, Handlers } from "../http/handler.ts";

type Preview = "GET /api/bookings/manage/:reference/cancellation-preview";

async function previewCancellation(call: CallTo<Preview>): Promise<AnswerOf<Preview> | Refusal> {
  const found = await readSeries(call);
  if (isRefusal(found)) return found;
  const { booking, series, service } = found;
  const [actor, nowMs] = [actorOf(call), Date.now()];
  const scope = isLive(booking.status) ? call.query.scope : "one";
  const dates = [booking, ...datesInScope(booking, series, { type: "cancel", actor }, scope, { service, nowMs })];
  const feeMinor = isLive(booking.status)
    ? dates.reduce((sum, each) => sum + feeMinorOf(each, actor, nowMs), 0)
    : owedMinorOf(booking);
  const paidMinor = dates.reduce((sum, each) => sum + (each.paidMinor ?? 0), 0);
  const ends = dates.flatMap((each) => [changeDeadlineMs(each, service), nextTierAtMs(each, nowMs) ?? []].flat());
  return {
    allowed: checkChange(booking, actor, { service, nowMs }) === null,
    feeMinor,
    refundMinor: Math.max(0, paidMinor - feeMinor),
    dueMinor: Math.max(0, feeMinor - paidMinor),
    currency: booking.price?.currency ?? null,
    losesCredit: dates.some((each) => each.isCreditLost || losesCredit(each, actor, nowMs)),
    deadline: isoOf(Math.min(...ends)),
    dates: dates.length,
  };
}

function amend(call: Call & { body: Amendment }): ReturnType<typeof changeBooking> {
  const { attendees, addOns, answers, expectedTotalMinor } = call.body;
  return changeBooking(call, { type: "amend", actor: actorOf(call), attendees, addOns, answers, expectedTotalMinor });
}

export const lifecycleHandlers: Handlers<typeof lifecycleEndpoints> = {
  "POST /api/series": bookSeries,
  "POST /api/admin/bookings/series": bookSeries,

  "GET /api/bookings/manage/:reference/series": async (call) => {
    const found = await readSeries(call);
    return isRefusal(found) ? found : { bookings: found.series.map((booking) => viewBooked(call, booking)) };
  },
  "GET /api/admin/bookings/:reference/series": async (call) => {
    const found = await readSeries(call);
    return isRefusal(found) ? found : { bookings: found.series.map((booking) => viewBooking(call.catalog, booking)) };
  },

  "GET /api/bookings/manage/:reference/cancellation-preview": previewCancellation,

  "POST /api/bookings/manage/:reference/quote": async (call) => {
    const trail = await readTrail(call);
    const price = isRefusal(trail) ? trail : quote(trail.booking, trail.service, call.body);
    return isRefusal(price) ? price : { price };
  },
  "POST /api/bookings/manage/:reference/amend": amend,
  "POST /api/admin/bookings/:reference/amend": amend,

  "POST /api/bookings/manage/:reference/decline": (call) =>
    changeBooking(call, { type: "reject", actor: actorOf(call), reason: call.body.reason }),
  "POST /api/admin/bookings/:reference/payments": (call) =>
    changeBooking(call, { type: "pay", actor: actorOf(call), ...call.body }),
  "POST /api/admin/bookings/:reference/refunds": (call) =>
    changeBooking(call, { type: "refund", actor: actorOf(call), ...call.body }),
  "POST /api/admin/bookings/:reference/check-in": (call) =>
    changeBooking(call, { type: "check_in", actor: actorOf(call) }),
};
