import { wishOf, wishOfMover } from "../../domain/booking/intake/intake.ts";
import { checkAddOns } from "../../domain/booking/pricing/terms.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { claimsHeldBy } from "../../domain/booking/state/held-claims.ts";
import { NO_SERVICE } from "../../domain/catalog/checks.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dateOfDay, dayOfDate, daysBetween } from "../../domain/core/time/days.ts";
import { spanOfDay } from "../../domain/core/time/zones.ts";
import { without } from "../../domain/schedule/occupancy.ts";
import { type Asker, offersIn, type Wish } from "../../domain/schedule/placement.ts";
import type { AvailabilityOptions, availabilityEndpoints } from "../../domain/schedule/routes.ts";
import { hasSlot, keepersOfOffers, keepersOfRange, slotsOf } from "../../domain/schedule/slots.ts";
import type { Timetable } from "../../domain/schedule/timetable.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import { readTrail, readVisit } from "../booking/target.ts";
import { readOccupancy } from "../followers/projection/read-occupancy.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, Call, Handlers } from "../platform/http/handler.ts";
import { timetableFor, usageAt } from "./look.ts";

type Asking<Dates> = Call & { query: AvailabilityOptions & Dates };

interface Enquiry {
  timetable: Timetable;
  /** The asker's, in which the dates are meant. */
  zone: string;
  wish: Wish;
  asker: Asker;
  /** The booking that moves, or every part of the asker's hold. Their places count as free. */
  own: Booking[];
  /** The person whom a move keeps where it can. */
  currentStaff: string | null;
}

async function enquiryOf(call: Asking<object>, firstDate: string, lastDate: string): Promise<Enquiry | Refusal> {
  const { catalog, query } = call;
  const isStaff = call.member !== null;
  const service = catalog.services.get(query.service);
  const trail = query.reference ? await readTrail(call, query.reference) : null;
  if (isRefusal(trail)) return trail;
  // Whoever has only a hold still chooses as a newcomer does.
  const hold = trail?.booking.stage === "draft" ? trail.booking : null;
  const mover = !hold && trail?.booking.service === query.service ? trail.booking : null;
  if (!service || !(service.active || isStaff || mover)) return NO_SERVICE;
  const wish = mover
    ? wishOfMover(service, mover, { durationMinutes: query.durationMinutes, staff: query.staff, actor: actorOf(call) })
    : (checkAddOns(service, query.addOns) ?? wishOf(service, query));
  if (isRefusal(wish)) return wish;

  const zone = query.timezone ?? service.timezone;
  const range = {
    fromMs: spanOfDay(zone, dayOfDate(firstDate)).fromMs,
    toMs: spanOfDay(zone, dayOfDate(lastDate)).toMs,
  };
  const timetable = await timetableFor(call, service, range);
  if (isRefusal(timetable)) return timetable;
  const own = hold ? await readVisit(call, hold.reference) : mover ? [mover] : [];
  if (isRefusal(own)) return own;
  const asker = { nowMs: Date.now(), isStaff };
  return { timetable, zone, wish, asker, own, currentStaff: mover?.place.staff ?? null };
}

/** Exact: the keepers themselves are asked. */
async function oneDay(call: Asking<{ date: string }>): Promise<AnswerOf<"GET /api/availability"> | Refusal> {
  const enquiry = await enquiryOf(call, call.query.date, call.query.date);
  if (isRefusal(enquiry)) return enquiry;
  const { timetable, wish, asker, own, currentStaff } = enquiry;
  const offers = [...offersIn(timetable, timetable.range, wish, asker)];
  const except = own.map(({ reference }) => reference);
  const usageOf = await usageAt(call.env, keepersOfOffers(timetable.service, wish, offers), except);
  return { slots: slotsOf(timetable, offers, usageOf, call.query.includeFull ?? false, currentStaff) };
}

/** From the read tables, which may lag by moments. */
async function manyDays(
  call: Asking<{ from: string; to: string }>,
): Promise<AnswerOf<"GET /api/availability/days"> | Refusal> {
  const { from, to, includeFull = false } = call.query;
  const enquiry = await enquiryOf(call, from, to);
  if (isRefusal(enquiry)) return enquiry;
  const { timetable, zone, wish, asker, own } = enquiry;
  const usage = await readOccupancy(call.env.DB, keepersOfRange(timetable, wish));
  const held = Map.groupBy(own.flatMap(claimsHeldBy), (claim) => claim.keeper);
  const usageOf: UsageOf = (keeper) => without(usage.get(keeper) ?? [], held.get(keeper) ?? []);
  const days = daysBetween(dayOfDate(from), dayOfDate(to)).map((day) => ({
    date: dateOfDay(day),
    available: hasSlot(timetable, offersIn(timetable, spanOfDay(zone, day), wish, asker), usageOf, includeFull),
  }));
  return { days };
}

export const availabilityHandlers: Handlers<typeof availabilityEndpoints> = {
  "GET /api/availability": oneDay,
  "GET /api/availability/days": manyDays,
  "GET /api/admin/availability": oneDay,
  "GET /api/admin/availability/days": manyDays,
};
