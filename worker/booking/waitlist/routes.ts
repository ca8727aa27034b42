import type { Booking } from "../../../domain/booking/state/booking.ts";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import type { waitlistEndpoints } from "../../../domain/booking/waitlist/routes.ts";
import { NO_SERVICE } from "../../../domain/catalog/checks.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import { actorOf } from "../../platform/http/caller.ts";
import type { Call, CallTo, Handlers } from "../../platform/http/handler.ts";
import { serviceDay } from "../../platform/stubs.ts";
import { arrivalHandler, arrivalOf, type NewBooking, requestOf } from "../arrivals.ts";
import { bookWithinCaps } from "../caps.ts";
import { changeBooking, createBooking } from "../commands.ts";
import { targetOf } from "../target.ts";
import { asksForProof, hasProof } from "../verification.ts";
import { holdWithinLimits } from "./hold.ts";
import { readWaitlists } from "./read-waitlists.ts";

function hold(call: CallTo<"POST /api/holds">, service: Service): Promise<Booking | Refusal> {
  const command = { type: "hold", ...arrivalOf(call, call.body), addOns: call.body.addOns } as const;
  return holdWithinLimits(call, (extras) => createBooking(call, service, command, extras));
}

async function accept(call: Call & { body: { proof?: string } }): ReturnType<typeof changeBooking> {
  const target = targetOf(call);
  if (isRefusal(target)) return target;
  const mustVerify = asksForProof(call, target.service) && !(await hasProof(call, target));
  return changeBooking(call, { type: "accept", actor: actorOf(call), mustVerify });
}

const queueHandler = arrivalHandler(async (call: Call & { body: NewBooking }, service) => {
  const request = await requestOf(call, call.body);
  if (isRefusal(request)) return request;
  const wanted = { service, email: request.contact.email, startsAtMs: [request.startsAtMs], isWaiting: true };
  return bookWithinCaps(call, wanted, () => createBooking(call, service, { ...request, type: "queue" }));
});

export const waitlistHandlers: Handlers<typeof waitlistEndpoints> = {
  "POST /api/holds": arrivalHandler(hold),

  "POST /api/waitlist": queueHandler,
  "POST /api/admin/waitlist": queueHandler,

  "POST /api/bookings/manage/:reference/accept": accept,
  "POST /api/admin/bookings/:reference/accept": accept,

  "GET /api/admin/waitlist": async ({ env, catalog, query }) => {
    const service = catalog.services.get(query.service);
    if (!service) return NO_SERVICE;
    const { waiters, total } = await serviceDay(env, { serviceId: service.id, day: dayOfDate(query.date) }).waiters(
      query.offset,
      query.limit,
    );
    return {
      waiters: waiters.map(({ position, booking }) => ({ position, booking: viewBooking(catalog, booking) })),
      total,
    };
  },

  "GET /api/admin/waitlist/overview": async ({ env, catalog }) => {
    const { lines, offers, isComplete } = await readWaitlists(env.DB);
    const services = new Map([...catalog.services.values()].map((service) => [service.id, service]));
    return {
      lines: lines.flatMap(({ serviceId, ...line }) => {
        const service = services.get(serviceId);
        return service ? { service: service.slug, serviceName: service.name, ...line } : [];
      }),
      offers: offers.map((booking) => viewBooking(catalog, booking)),
      isComplete,
    };
  },
};
