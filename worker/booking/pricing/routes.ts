import { changeDeadlineMs, checkChange } from "../../../domain/booking/lifecycle/change.ts";
import { type Amendment, quote } from "../../../domain/booking/party/amend.ts";
import { feeMinorOf, losesCredit, nextTierAtMs, owedMinorOf } from "../../../domain/booking/pricing/fees.ts";
import type { lifecycleEndpoints } from "../../../domain/booking/pricing/routes.ts";
import { datesInScope } from "../../../domain/booking/series/series.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { AnswerOf, Call, CallTo, Handlers } from "../../platform/http/handler.ts";
import { viewBooked } from "../arrivals.ts";
import { changeBooking } from "../commands.ts";
import { bookSeries, readSeries } from "../series/series.ts";
import { readTrail } from "../target.ts";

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
