import { checkCancel } from "../../../domain/booking/lifecycle/change.ts";
import { seenFromVisit } from "../../../domain/booking/pricing/excuses.ts";
import type { pricingEndpoints } from "../../../domain/booking/pricing/routes.ts";
import { datesInScope } from "../../../domain/booking/series/scope.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { previewCancellation } from "../../../domain/booking/views/cancellation.ts";
import { livePartsOf } from "../../../domain/booking/visit/scope.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import { appointmentOf } from "../../../domain/schedule/placement.ts";
import { catalogDuring } from "../../platform/catalog/closures.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { Handlers } from "../../platform/http/handler.ts";
import { changeBooking } from "../commands.ts";
import { readSeries } from "../series/series.ts";

export const pricingHandlers: Handlers<typeof pricingEndpoints> = {
  "GET /api/bookings/manage/:reference/cancellation-preview": async (call) => {
    const found = await readSeries(call);
    if (isRefusal(found)) return found;
    const { booking, series, service } = found;
    const catalog = await catalogDuring(call.env.DB, call.catalog, appointmentOf(booking.place));
    const [actor, facts] = [actorOf(call), { catalog: seenFromVisit(catalog, series), service, nowMs: Date.now() }];
    if (booking.visit) {
      const [first = booking, ...rest] = livePartsOf(booking, series, actor, call.query.scope, facts.nowMs);
      const preview = previewCancellation(first, rest, actor, facts);
      return { ...preview, allowed: preview.allowed && rest.every((part) => !checkCancel(part, actor, facts)) };
    }
    const scope = isLive(booking.status) ? call.query.scope : "one";
    return previewCancellation(
      booking,
      datesInScope(booking, series, { type: "cancel", actor }, scope, facts),
      actor,
      facts,
    );
  },
  "POST /api/admin/bookings/:reference/adjustments": (call) =>
    changeBooking(call, { type: "adjust", actor: actorOf(call), ...call.body }, call.body.scope),
  "POST /api/admin/bookings/:reference/return-credit": (call) =>
    changeBooking(call, { type: "return_credit", actor: actorOf(call), ...call.body }),
  "POST /api/admin/bookings/:reference/payments": (call) =>
    changeBooking(call, { type: "pay", actor: actorOf(call), ...call.body }, call.body.scope),
  "POST /api/admin/bookings/:reference/refunds": (call) =>
    changeBooking(call, { type: "refund", actor: actorOf(call), ...call.body }, call.body.scope),
};
