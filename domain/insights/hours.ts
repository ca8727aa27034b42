// When services, people and rooms are there to be booked, as the catalog has it now.

import { type Catalog, closesService } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { daysBetween, type Span } from "../core/time/days.ts";
import { dayOf, spanOfDay } from "../core/time/zones.ts";
import { clipped, openTimes } from "../diary/openings.ts";
import { shiftsIn, windowsOn } from "../schedule/windows.ts";
import { combined, type Level, levelsOf } from "./levels.ts";

const beside = (open: Level[], closures: readonly Span[]): Level[] =>
  combined([open, levelsOf(closures)], ([level = 0, closed]) => (closed ? 0 : level));

/** The service's own capacity, outside its closures. Day by day, since a year's windows are too many to compare. */
export function openingsOf(catalog: Catalog, service: Service, period: Span): Level[] {
  const { timezone, slug } = service;
  const open = daysBetween(dayOf(timezone, period.fromMs), dayOf(timezone, period.toMs - 1)).flatMap((day) =>
    openTimes(clipped([...windowsOn(service, day - 1), ...windowsOn(service, day)], spanOfDay(timezone, day)), []),
  );
  return beside(
    clipped(open, period).map(({ fromMs, toMs, capacity }) => ({ fromMs, toMs, level: capacity })),
    catalog.blackouts.filter((each) => closesService(each, slug)),
  );
}

/** How many sessions a person or room can take, in their shifts and outside their time off. */
export const dutyOf = (catalog: Catalog, resource: Resource, period: Span): Level[] =>
  beside(
    levelsOf(clipped(shiftsIn(resource, period), period), resource.capacity),
    catalog.blackouts.filter((each) => each.resource === resource.slug),
  );
