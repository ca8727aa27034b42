import { type Amendment, quote } from "../../../domain/booking/party/amend.ts";
import type { amendmentEndpoints } from "../../../domain/booking/party/routes.ts";
import { isRefusal } from "../../../domain/core/refusal.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { Call, Handlers } from "../../platform/http/handler.ts";
import { changeBooking } from "../commands.ts";
import { readTrail } from "../target.ts";

export function amend(call: Call & { body: Amendment }): ReturnType<typeof changeBooking> {
  const { attendees, addOns, answers, expectedTotalMinor } = call.body;
  return changeBooking(call, { type: "amend", actor: actorOf(call), attendees, addOns, answers, expectedTotalMinor });
}

export const amendmentHandlers: Handlers<typeof amendmentEndpoints> = {
  "POST /api/bookings/manage/:reference/quote": async (call) => {
    const trail = await readTrail(call);
    const price = isRefusal(trail) ? trail : quote(trail.booking, trail.service, call.body);
    return isRefusal(price) ? price : { price };
  },
  "POST /api/bookings/manage/:reference/amend": amend,
  "POST /api/admin/bookings/:reference/amend": amend,
};
