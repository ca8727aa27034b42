// Each service's next free time, from the read tables, which may lag by moments. No object is woken for it.
import { wishOf } from "../../domain/booking/intake/intake.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { DAY_MS, type Span } from "../../domain/core/time/days.ts";
import { FRONT_PAGE_LIMITS } from "../../domain/front-page/limits.ts";
import type { NextFree } from "../../domain/front-page/routes.ts";
import { offersIn, type Wish } from "../../domain/schedule/placement.ts";
import { keepersOfRange, slotsOf } from "../../domain/schedule/slots.ts";
import type { Timetable } from "../../domain/schedule/timetable.ts";
import type { UsageOf } from "../../domain/schedule/vacancy.ts";
import { readOccupancy } from "../followers/projection/read-occupancy.ts";
import type { Call } from "../platform/http/handler.ts";
import { timetableFor } from "../schedule/look.ts";

/** Most services have a time within days, so the look widens only for the others. Each step is one query. */
const STEPS_IN_DAYS = [4, 18, FRONT_PAGE_LIMITS.nextFreeDays];

interface Search {
  timetable: Timetable;
  wish: Wish;
}

async function searchOf(call: Call, service: Service, staff: string | undefined, range: Span): Promise<Search[]> {
  const wish = wishOf(service, { staff });
  if (isRefusal(wish)) return [];
  const timetable = await timetableFor(call, service, range);
  return isRefusal(timetable) ? [] : [{ timetable, wish }];
}

function firstFree({ timetable, wish }: Search, usageOf: UsageOf, nowMs: number): string | null {
  for (const offer of offersIn(timetable, timetable.range, wish, { nowMs, isStaff: false })) {
    const [slot] = slotsOf(timetable, [offer], usageOf, false);
    if (slot) return slot.startsAt;
  }
  return null;
}

/** A service is left out if that person does not offer it, or its outside calendar cannot be read. */
export async function findNextFree(call: Call, services: Service[], staff: string | undefined): Promise<NextFree[]> {
  const nowMs = Date.now();
  const found: NextFree[] = [];
  let open = services;
  let fromMs = nowMs;
  for (const days of STEPS_IN_DAYS) {
    if (open.length === 0) break;
    const range = { fromMs, toMs: nowMs + days * DAY_MS };
    const searches = (await Promise.all(open.map((service) => searchOf(call, service, staff, range)))).flat();
    const keepers = new Set(searches.flatMap(({ timetable, wish }) => keepersOfRange(timetable, wish)));
    const usage = await readOccupancy(call.env.DB, [...keepers]);
    open = [];
    for (const search of searches) {
      const { service } = search.timetable;
      const startsAt = firstFree(search, (keeper) => usage.get(keeper) ?? [], nowMs);
      if (startsAt) found.push({ service: service.slug, startsAt });
      else open.push(service);
    }
    fromMs = range.toMs;
  }
  return [...found, ...open.map(({ slug }) => ({ service: slug, startsAt: null }))];
}
