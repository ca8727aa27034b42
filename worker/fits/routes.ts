import { wishOffGrid, wishOfMover } from "../../domain/booking/intake/intake.ts";
import { termsUnder } from "../../domain/booking/pricing/change-service.ts";
import { checkAddOns } from "../../domain/booking/pricing/terms.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { usageWithinVisit } from "../../domain/booking/visit/join.ts";
import { NO_SERVICE } from "../../domain/catalog/checks.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { resourceName } from "../../domain/catalog/views.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dayOfDate, MINUTE_MS } from "../../domain/core/time/days.ts";
import { spanOfDay } from "../../domain/core/time/zones.ts";
import { fitsOf, offersAt, offersOfDay } from "../../domain/fits/fits.ts";
import type { fitEndpoints } from "../../domain/fits/routes.ts";
import { standInsFor } from "../../domain/fits/stand-ins.ts";
import { atRate } from "../../domain/schedule/own-terms.ts";
import { longestOf, termsWith } from "../../domain/schedule/placement.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import { coversService } from "../booking/subscription-access.ts";
import { readTrail, readVisit } from "../booking/target.ts";
import type { AnswerOf, Call, CallTo, Handlers } from "../platform/http/handler.ts";
import { timetableFor, usageAround } from "../schedule/look.ts";

type Route = "GET /api/admin/fits";

async function newTermsOf(
  call: Call,
  booking: Booking,
  service: Service,
): Promise<AnswerOf<Route>["newTerms"] | Refusal> {
  if (booking.service === service.slug) return null;
  const terms = termsUnder(service, booking, await coversService(call, booking, service.slug));
  if (isRefusal(terms)) return terms;
  const { price, credit } = terms;
  return {
    price: price ? { totalMinor: price.totalMinor, currency: price.currency } : null,
    leavesPlan: Boolean(booking.credit && !booking.isCreditWithdrawn && !credit),
  };
}

async function withinVisit(call: Call, booking: Booking, endsAtMs: number, usageOf: UsageOf): Promise<UsageOf> {
  const visit = booking.visit ? await readVisit(call, booking.reference) : [];
  return isRefusal(visit) || visit.length === 0 ? usageOf : usageWithinVisit(booking, endsAtMs, visit, usageOf);
}

async function listFits(call: CallTo<Route>): Promise<AnswerOf<Route> | Refusal> {
  const { query, catalog } = call;
  const { startsAt } = query;
  const service = catalog.services.get(query.service);
  if (!service) return NO_SERVICE;
  const trail = query.booking ? await readTrail(call, query.booking) : null;
  if (isRefusal(trail)) return trail;
  const mover = trail?.booking ?? null;
  // Staff may overrule the guest's choice of person, so everyone is listed.
  const wish = mover
    ? wishOfMover(service, { ...mover, preferredStaff: null }, { ...query, isOffGrid: true })
    : (checkAddOns(service, query.addOns) ?? wishOffGrid(service, query));
  if (isRefusal(wish)) return wish;
  // Its person stays if they offer the new service, and otherwise the cheapest comes first.
  const terms = termsWith(wish, mover?.place.staff ?? null) ?? wish.terms?.[0];
  const newTerms = mover && (await newTermsOf(call, mover, atRate(service, terms?.amountMinor)));
  if (isRefusal(newTerms)) return newTerms;

  const range =
    startsAt === undefined
      ? spanOfDay(query.timezone ?? service.timezone, dayOfDate(query.date))
      : { fromMs: startsAt, toMs: startsAt + 1 };
  const timetable = await timetableFor(call, service, range);
  if (isRefusal(timetable)) return timetable;
  // A booking can keep its own start when that has passed.
  const nowMs = startsAt !== undefined && startsAt === mover?.place.startsAtMs ? startsAt : Date.now();
  const offers =
    startsAt === undefined ? offersOfDay(timetable, wish, nowMs) : offersAt(timetable, startsAt, wish, nowMs);
  const around = await usageAround(call.env, service, wish, offers, mover);
  const usageOf =
    mover && startsAt === mover.place.startsAtMs
      ? await withinVisit(call, mover, startsAt + longestOf(wish) * MINUTE_MS, around)
      : around;
  return { durationMinutes: wish.durationMinutes, fits: fitsOf(timetable, offers, usageOf), newTerms };
}

export const fitHandlers: Handlers<typeof fitEndpoints> = {
  "GET /api/admin/fits": listFits,

  "GET /api/admin/bookings/:reference/stand-ins": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { catalog, env } = call;
    const { booking, service } = trail;
    const around = await usageAround(env, service, { staff: null }, [booking], booking);
    const usageOf = await withinVisit(call, booking, booking.place.endsAtMs, around);
    const slugs = standInsFor(booking, { catalog, service, usageOf, nowMs: Date.now() });
    return { people: slugs.map((slug) => ({ slug, name: resourceName(catalog, slug) })) };
  },
};
