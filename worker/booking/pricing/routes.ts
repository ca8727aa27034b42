import { changeDeadlineMs, checkChange } from "../../../domain/booking/lifecycle/change.ts";
import { feeMinorOf, losesCredit, nextTierAtMs, owedMinorOf } from "../../../domain/booking/pricing/fees.ts";
import type { pricingEndpoints } from "../../../domain/booking/pricing/routes.ts";
import { datesInScope } from "../../../domain/booking/series/series.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { AnswerOf, CallTo, Handlers } from "../../platform/http/handler.ts";
import { changeBooking } from "../commands.ts";
import { readSeries } from "../series/series.ts";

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

export const pricingHandlers: Handlers<typeof pricingEndpoints> = {
  "GET /api/bookings/manage/:reference/cancellation-preview": previewCancellation,
  "POST /api/admin/bookings/:reference/payments": (call) =>
    changeBooking(call, { type: "pay", actor: actorOf(call), ...call.body }),
  "POST /api/admin/bookings/:reference/refunds": (call) =>
    changeBooking(call, { type: "refund", actor: actorOf(call), ...call.body }),
};
