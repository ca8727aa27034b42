import { wishOf, wishOffGrid, wishOfMover } from "../../domain/booking/intake/intake.ts";
import { checkAddOns } from "../../domain/booking/pricing/terms.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { claimsHeldBy } from "../../domain/booking/state/held-claims.ts";
import { staffFor } from "../../domain/booking/visit/commands.ts";
import { itemsOf } from "../../domain/booking/visit/items.ts";
import type { Leg } from "../../domain/booking/visit/legs.ts";
import type { VisitOptions, visitAvailabilityEndpoints } from "../../domain/booking/visit/routes.ts";
import { livePartsOf } from "../../domain/booking/visit/scope.ts";
import { viewVisitSlot, visitsIn } from "../../domain/booking/visit/slots.ts";
import { NO_SERVICE } from "../../domain/catalog/checks.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { readReference } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { DAY_MS, dateOfDay, dayOfDate, daysBetween } from "../../domain/core/time/days.ts";
import { spanOfDay } from "../../domain/core/time/zones.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { type Usage, without } from "../../domain/schedule/occupancy.ts";
import type { Asker, Wish } from "../../domain/schedule/placement.ts";
import { keepersOfRange } from "../../domain/schedule/slots.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import { readVisit } from "../booking/target.ts";
import { readOccupancy } from "../followers/projection/read-occupancy.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, Call, Handlers } from "../platform/http/handler.ts";
import { timetableFor, usageAt } from "./look.ts";

type Asking<Dates> = Call & { query: VisitOptions & Dates };

interface Wished {
  service: Service;
  wish: Wish | Refusal;
}

interface Enquiry {
  legs: Leg[];
  /** The asker's, in which the dates are meant. */
  zone: string;
  asker: Asker;
  /** The parts that move, or the asker's own hold. */
  own: Booking[];
}

/** One value for each of `count` services, of which any may be empty. */
function columnOf(list: string | undefined, count: number, field: string): (string | undefined)[] | Refusal {
  const values = list?.split(",").map((each) => each.trim() || undefined) ?? [];
  return list === undefined || values.length === count ? values : refuse("invalid_input", "one_for_each", { field });
}

const staffForAll = ({ staff }: VisitOptions): string | undefined => (staff?.includes(",") ? undefined : staff);

function wishesOf(call: Asking<{ offGrid?: boolean }>, movers: readonly Booking[]): Wished[] | Refusal {
  const { catalog, query } = call;
  const slugs =
    movers.length > 0 ? movers.map(({ service }) => service) : query.services.split(",").map((each) => each.trim());
  if (slugs.length > LIMITS.visitParts)
    return refuse("invalid_input", "too_many", { values: { limit: LIMITS.visitParts }, field: "services" });
  // Off the grid a length is taken as it is given, as booking takes it.
  const wishFor = query.offGrid ? wishOffGrid : wishOf;
  const forAll = staffForAll(query);
  const people = columnOf(forAll === undefined ? query.staff : undefined, slugs.length, "staff");
  const lengths = columnOf(query.durations, slugs.length, "durations");
  if (isRefusal(people)) return people;
  if (isRefusal(lengths)) return lengths;
  const asked = slugs.map((service, index) => ({
    service,
    staff: people[index],
    addOns: query.partAddOns?.[index],
    durationMinutes: lengths[index] === undefined ? undefined : Number(lengths[index]),
  }));
  const services = slugs.flatMap((slug) => catalog.services.get(slug) ?? []);
  if (movers.length > 0)
    return services.map((service, index) => {
      const choices = {
        ...asked[index],
        staff: people[index] ?? staffFor(service, services, forAll),
        actor: actorOf(call),
      };
      return { service, wish: wishOfMover(service, movers[index] as Booking, choices) };
    });
  const items = itemsOf(catalog, asked, { staff: forAll, addOns: query.addOns }, "services");
  if (isRefusal(items)) return items;
  if (call.member === null && !services.every(({ active }) => active)) return NO_SERVICE;
  return services.map((service, index) => ({
    service,
    wish:
      checkAddOns(service, items[index]?.addOns) ?? wishFor(service, { ...items[index], attendees: query.attendees }),
  }));
}

async function enquiryOf(call: Asking<object>, firstDate: string, lastDate: string): Promise<Enquiry | Refusal> {
  const { query } = call;
  const nowMs = Date.now();
  const parts = query.reference ? await readVisit(call, query.reference) : [];
  if (isRefusal(parts)) return parts;
  const named = parts.find(({ reference }) => reference === readReference(query.reference ?? "")) ?? parts[0];
  const own = named ? livePartsOf(named, parts, actorOf(call), "all", nowMs) : [];
  const movers = own.filter(({ stage }) => stage !== "draft");
  const wished = wishesOf(call, movers);
  if (isRefusal(wished)) return wished;

  const zone = query.timezone ?? wished[0]?.service.timezone ?? "UTC";
  const fromMs = spanOfDay(zone, dayOfDate(firstDate)).fromMs;
  const range = { fromMs, toMs: spanOfDay(zone, dayOfDate(lastDate)).toMs + DAY_MS };
  const legs: Leg[] = [];
  for (const [index, { service, wish }] of wished.entries()) {
    if (isRefusal(wish)) return wish;
    const timetable = await timetableFor(call, service, range);
    if (isRefusal(timetable)) return timetable;
    legs.push({ timetable, wish, currentStaff: movers[index]?.place.staff ?? null });
  }
  return { legs, zone, asker: { nowMs, isStaff: call.member !== null }, own };
}

/** Exact: the keepers themselves are asked, and only those on which the answer turns out to depend. */
async function oneDay(
  call: Asking<{ date: string; offGrid?: boolean }>,
): Promise<AnswerOf<"GET /api/visits/availability"> | Refusal> {
  const { date, offGrid: isOffGrid } = call.query;
  const enquiry = await enquiryOf(call, date, date);
  if (isRefusal(enquiry)) return enquiry;
  const { legs, zone, asker, own } = enquiry;
  const except = own.map(({ reference }) => reference);
  const seen = new Map<KeeperName, readonly Usage[]>();
  for (;;) {
    const unseen = new Set<KeeperName>();
    const usageOf: UsageOf = (keeper) => {
      if (!seen.has(keeper)) unseen.add(keeper);
      return seen.get(keeper) ?? [];
    };
    const visits = [...visitsIn(legs, spanOfDay(zone, dayOfDate(date)), { ...asker, isOffGrid }, usageOf)];
    if (unseen.size === 0) return { slots: visits.map(viewVisitSlot) };
    const found = await usageAt(call.env, [...unseen], except);
    for (const keeper of unseen) seen.set(keeper, found(keeper));
  }
}

/** From the read tables, which may lag by moments. */
async function manyDays(
  call: Asking<{ from: string; to: string }>,
): Promise<AnswerOf<"GET /api/visits/availability/days"> | Refusal> {
  const { from, to } = call.query;
  const enquiry = await enquiryOf(call, from, to);
  if (isRefusal(enquiry)) return enquiry;
  const { legs, zone, asker, own } = enquiry;
  const keepers = new Set(legs.flatMap(({ timetable, wish }) => keepersOfRange(timetable, wish)));
  const usage = await readOccupancy(call.env.DB, [...keepers]);
  const held = Map.groupBy(own.flatMap(claimsHeldBy), (claim) => claim.keeper);
  const usageOf: UsageOf = (keeper) => without(usage.get(keeper) ?? [], held.get(keeper) ?? []);
  const days = daysBetween(dayOfDate(from), dayOfDate(to)).map((day) => ({
    date: dateOfDay(day),
    available: !visitsIn(legs, spanOfDay(zone, day), asker, usageOf).next().done,
  }));
  return { days };
}

export const visitAvailabilityHandlers: Handlers<typeof visitAvailabilityEndpoints> = {
  "GET /api/visits/availability": oneDay,
  "GET /api/visits/availability/days": manyDays,
  "GET /api/admin/visits/availability": oneDay,
  "GET /api/admin/visits/availability/days": manyDays,
};
