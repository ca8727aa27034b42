import { type Amendment, floorAfter, quote } from "../../../domain/booking/party/amend.ts";
import type { amendmentEndpoints } from "../../../domain/booking/party/routes.ts";
import { priceAtRate } from "../../../domain/booking/pricing/person-price.ts";
import { viewAccount } from "../../../domain/booking/views/booking.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { AnswerOf, Call, Handlers } from "../../platform/http/handler.ts";
import { changeBooking } from "../commands.ts";
import { readTrail } from "../target.ts";

export function amend(call: Call & { body: Amendment }): ReturnType<typeof changeBooking> {
  const { attendees, addOns, answers, expectedTotalMinor } = call.body;
  return changeBooking(call, { type: "amend", actor: actorOf(call), attendees, addOns, answers, expectedTotalMinor });
}

async function preview(
  call: Call & { body: Amendment & { amountMinor?: number | undefined } },
): Promise<AnswerOf<"POST /api/admin/bookings/:reference/quote"> | Refusal> {
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;
  const { booking, service } = trail;
  const agreed = priceAtRate(service, booking, call.body.amountMinor) ?? booking.price;
  const price = quote({ ...booking, price: agreed }, service, call.body);
  if (isRefusal(price)) return price;
  const place = { ...booking.place, attendees: call.body.attendees ?? booking.place.attendees };
  return {
    price,
    account:
      price &&
      viewAccount({
        ...booking,
        ...floorAfter(booking, price, actorOf(call), { catalog: call.catalog, nowMs: Date.now() }),
        place,
        price,
      }),
  };
}

export const amendmentHandlers: Handlers<typeof amendmentEndpoints> = {
  "POST /api/bookings/manage/:reference/quote": preview,
  "POST /api/admin/bookings/:reference/quote": preview,
  "POST /api/bookings/manage/:reference/amend": amend,
  "POST /api/admin/bookings/:reference/amend": amend,
  "POST /api/bookings/manage/:reference/details": (call) => {
    const { name, nameReading: reading = null, phone = null } = call.body;
    return changeBooking(call, { type: "correct", actor: actorOf(call), name, reading, phone }, "all");
  },
};
