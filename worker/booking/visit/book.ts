import type { z } from "zod";
import type { bookedAnswer } from "../../../domain/booking/schemas/answers.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { type Asked, itemsOf, type VisitItem } from "../../../domain/booking/visit/items.ts";
import { NO_SERVICE } from "../../../domain/catalog/checks.ts";
import { homeOf } from "../../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import type { Order } from "../../ledger/home/order.ts";
import type { Call, CallTo } from "../../platform/http/handler.ts";
import { serviceDay } from "../../platform/stubs.ts";
import { arrivalOf, type NewBooking, requestOf, viewBooked } from "../arrivals.ts";
import { bookPartsWithinCaps, usesOfVisit } from "../caps.ts";
import { busyByServiceOf, createBooking, sendChange, servicesNamed } from "../commands.ts";
import { creditFor, type Named } from "../subscription-access.ts";
import { targetOf } from "../target.ts";
import { asksForProof } from "../verification.ts";
import { holdWithinLimits } from "../waitlist/hold.ts";

type Booked = { bookings: z.output<typeof bookedAnswer>[] } | Refusal;

/** A plan pays for the services that it covers. It is refused only if it covers none. */
async function onPlan(call: Call, items: VisitItem[], named: Named | undefined): Promise<VisitItem[] | Refusal> {
  if (!named) return items;
  const credits = await Promise.all(items.map(({ service }) => creditFor(call, named, service)));
  if (credits.every(isRefusal)) return credits[0] ?? items;
  return items.map((item, index) => {
    const credit = credits[index];
    return isRefusal(credit) ? item : { ...item, credit };
  });
}

/** As the command left them, so that a repeated request gets the same answer. */
async function withOtherParts({ env }: Call, first: Booking | Refusal): Promise<Booking[] | Refusal> {
  if (isRefusal(first)) return first;
  return serviceDay(env, homeOf(first.reference)).visitOf(
    { reference: first.reference, token: null },
    first.updatedAtMs,
  );
}

const answerWith = (call: Call, parts: Booking[] | Refusal): Booked =>
  isRefusal(parts) ? parts : { bookings: parts.map((part) => viewBooked(call, part)) };

export async function bookVisit(
  call: Call & { body: Omit<NewBooking, "service"> & { items: Asked[] } },
): Promise<Booked> {
  const { body } = call;
  const asked = itemsOf(call.catalog, body.items, body);
  const items = isRefusal(asked) ? asked : await onPlan(call, asked, body.subscription);
  if (isRefusal(items)) return items;
  const services = servicesNamed(
    call,
    items.map(({ service }) => service),
  );
  const [first] = services;
  if (!first) return NO_SERVICE;
  const strictest = services.find((each) => asksForProof(call, each)) ?? first;
  const request = await requestOf(call, { ...body, service: strictest.slug, subscription: undefined });
  if (isRefusal(request)) return request;
  const target = body.hold && targetOf(call, body.hold.reference, body.hold.token);
  if (isRefusal(target)) return target;

  const uses = await usesOfVisit(call, { ...body, hold: target?.access }, items);
  const wanted = { service: first, email: request.contact.email, uses, reference: target?.access.reference };
  const parts = await bookPartsWithinCaps(call, wanted, async () => {
    const extras = { items, busyByService: await busyByServiceOf(call, services, body.startsAt) };
    const sent = target
      ? sendChange(call, target, { ...request, type: "submit" }, "all", extras)
      : createBooking(call, first, { ...request, type: "book" }, extras);
    return withOtherParts(call, await sent);
  });
  return answerWith(call, parts);
}

export async function holdVisit(call: CallTo<"POST /api/visits/holds">): Promise<Booked> {
  const { body } = call;
  const items = itemsOf(call.catalog, body.items, body);
  if (isRefusal(items)) return items;
  const services = servicesNamed(
    call,
    items.map(({ service }) => service),
  );
  const [first] = services;
  if (!first) return NO_SERVICE;
  const command = { type: "hold", ...arrivalOf(call, { ...body, service: first.slug }) } as const;
  const hold = async (extras: Pick<Order, "holder">): Promise<Booking | Refusal> => {
    const busyByService = await busyByServiceOf(call, services, body.startsAt);
    return createBooking(call, first, command, { ...extras, items, busyByService });
  };
  return answerWith(call, await withOtherParts(call, await holdWithinLimits(call, hold)));
}
