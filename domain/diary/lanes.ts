// A lane is one service, person or room across the days that the calendar shows.

import { type Blackout, type Catalog, closesService } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { sumOf } from "../core/sum.ts";
import { dateOfDay, daysBetween, overlaps, type Span } from "../core/time/days.ts";
import { dayOf, spanOfDay } from "../core/time/zones.ts";
import { shiftsIn, windowsOn } from "../schedule/windows.ts";
import { blocksOf } from "./blocks.ts";
import { emptyClassesOf } from "./empty-classes.ts";
import { laneKeysOf } from "./grouping.ts";
import { clipped, minutesOf, type Opening, openTimes } from "./openings.ts";
import { asDrawnIn, busySpansOf } from "./pause.ts";
import type { Block, Grouping, Hold, Lane, LaneDay } from "./routes.ts";
import { type HeldTime, type Sitting, sittingKey } from "./sittings.ts";

interface Source extends Omit<Lane, "days"> {
  openingsIn: (span: Span) => Opening[];
  closures: Blackout[];
  /** How much of the lane's capacity a block takes. */
  placesOf: (block: Block) => number;
}

const KIND_ORDER: Lane["kind"][] = ["staff", "room", "equipment", "service"];

/** By name, but services keep their owner's order once they have one. */
function laneOrderIn({ services }: Catalog): (a: Source, b: Source) => number {
  const isOrdered = [...services.values()].some(({ position }) => position !== undefined);
  return (a, b) =>
    KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
    (a.kind === "service" && isOrdered ? 0 : a.name.localeCompare(b.name));
}

/** Hours that began the day before may still be running. */
const daysReaching = (zone: string, span: Span): number[] =>
  daysBetween(dayOf(zone, span.fromMs) - 1, dayOf(zone, span.toMs));

const windowsIn = (service: Service, span: Span): Opening[] =>
  daysReaching(service.timezone, span).flatMap((day) => windowsOn(service, day));

function serviceSource(catalog: Catalog, service: Service): Source {
  return {
    key: `service.${service.slug}`,
    kind: "service",
    slug: service.slug,
    name: service.name,
    service: service.slug,
    openingsIn: (span) => windowsIn(service, span),
    closures: catalog.blackouts.filter((blackout) => closesService(blackout, service.slug)),
    placesOf: (block) => (block.isClass ? block.seats : block.bookings),
  };
}

function resourceSource(catalog: Catalog, resource: Resource): Source {
  const { kind, slug, name, capacity } = resource;
  const users = [...catalog.services.values()].filter(
    (service) => service.active && [...service.staff, ...service.resources].includes(slug),
  );
  // One without hours of its own is open whenever a service could need it.
  const hoursIn = (span: Span): Span[] =>
    shiftsIn(
      resource,
      span,
      users.flatMap((service) => windowsIn(service, span)),
    );
  // A closure names no person, so a class that was called off is shown with each who might have given it.
  const wasTheirClass = (closure: Blackout): boolean =>
    closure.isSession === true && users.some((service) => service.slug === closure.service);
  return {
    key: `${kind}.${slug}`,
    kind,
    slug,
    name,
    service: users[0]?.slug ?? null,
    openingsIn: (span) => hoursIn(span).map(({ fromMs, toMs }) => ({ fromMs, toMs, capacity })),
    closures: catalog.blackouts.filter(
      (each) => each.resource === slug || (!each.resource && !each.service) || wasTheirClass(each),
    ),
    placesOf: (block) => (block.isClass ? 1 : block.bookings),
  };
}

function laneDayOf(
  source: Source,
  drawn: readonly Block[],
  holds: readonly Hold[],
  zone: string,
  day: number,
): LaneDay {
  const span = spanOfDay(zone, day);
  const closures = clipped(source.closures, span).map(({ id, service, fromMs, toMs, reason, isSession = false }) => ({
    id,
    service,
    fromMs,
    toMs,
    reason,
    isSession,
  }));
  const open = openTimes(
    clipped(source.openingsIn(span), span),
    closures.filter(({ isSession }) => !isSession),
  );
  const all = drawn.filter((block) => overlaps(block, span)).map((block) => asDrawnIn(source.kind, block));
  const blocks = all.filter((block) => block.bookings > 0 && !block.guest?.isNoShow);
  const bookedIn = (bounds: Span): number =>
    sumOf(blocks.map((block) => sumOf(clipped(busySpansOf(block), bounds).map(minutesOf)) * source.placesOf(block)));
  return {
    date: dateOfDay(day),
    open: open.map(({ fromMs, toMs }) => ({ fromMs, toMs })),
    closures,
    blocks,
    noShows: all.filter((block) => block.guest?.isNoShow),
    emptyClasses: all.filter((block) => block.bookings === 0),
    holds: holds.filter((hold) => overlaps(hold, span)),
    bookedMinutes: bookedIn(span),
    outsideMinutes: bookedIn(span) - sumOf(open.map(bookedIn)),
    offeredMinutes: open.reduce((sum, opening) => sum + minutesOf(opening) * opening.capacity, 0),
  };
}

/** The keys of the lanes that are drawn even when nothing is booked in them. */
function standingKeys(catalog: Catalog, by: Grouping, resources: readonly Source[]): string[] {
  const people = resources.filter(({ kind }) => kind === "staff");
  if (by === "resource") return resources.map(({ key }) => key);
  if (by === "room") return resources.filter(({ kind }) => kind !== "staff").map(({ key }) => key);
  if (by === "person" && people.length > 0) return people.map(({ key }) => key);
  return [...catalog.services.values()]
    .filter(({ active }) => active)
    .flatMap(({ slug, resources: rooms }) =>
      laneKeysOf(by, { service: slug, staff: null, resources: rooms }, resources),
    );
}

export function lanesOf(
  catalog: Catalog,
  { by, zone, days }: { by: Grouping; zone: string; days: number[] },
  sittings: readonly Sitting[],
  heldTimes: readonly HeldTime[] = [],
): Lane[] {
  const resources = [...catalog.resources.values()].map((resource) => resourceSource(catalog, resource));
  const services = [...catalog.services.values()].map((service) => serviceSource(catalog, service));
  const shown = new Set(standingKeys(catalog, by, resources));
  const drawn = new Map([...resources, ...services].map(({ key }): [string, Block[]] => [key, []]));
  for (const sitting of [...sittings, ...emptyClassesOf(catalog, zone, days, sittings)]) {
    const service = catalog.servicesById.get(sitting.serviceId);
    if (!service) continue;
    const blocks = blocksOf(catalog, service, sitting);
    for (const key of laneKeysOf(by, { ...sitting, service: service.slug }, resources)) {
      drawn.get(key)?.push(...blocks);
      // The released groupings have no lane for the sake of what takes up nothing.
      if (sitting.bookings > 0 && (by === "person" || !sitting.isNoShow)) shown.add(key);
    }
  }
  const held = new Map([...drawn.keys()].map((key): [string, Hold[]] => [key, []]));
  for (const time of heldTimes) {
    const { serviceId, resources: _, ...shared } = time;
    const service = catalog.servicesById.get(serviceId);
    if (!service) continue;
    const hold = { ...shared, key: `held/${sittingKey(time)}`, service: service.slug, serviceName: service.name };
    for (const key of laneKeysOf(by, { ...time, service: service.slug }, resources)) {
      held.get(key)?.push(hold);
      if (by === "person") shown.add(key);
    }
  }
  return [...resources, ...services]
    .filter(({ key }) => shown.has(key))
    .sort(laneOrderIn(catalog))
    .map((source) => {
      const { key, kind, slug, name, service } = source;
      const laneDays = days.map((day) => laneDayOf(source, drawn.get(key) ?? [], held.get(key) ?? [], zone, day));
      return { key, kind, slug, name, service, days: laneDays };
    });
}

/** Without people, `person` is by room and service, which makes one of the other two say the same. */
export function groupingsOf(catalog: Catalog): Grouping[] {
  const kinds = [...catalog.resources.values()].map(({ kind }) => kind);
  const hasRooms = kinds.some((kind) => kind !== "staff");
  if (kinds.includes("staff")) return hasRooms ? ["person", "room", "service"] : ["person", "service"];
  return hasRooms ? ["person", "service"] : ["person"];
}

/** The business's zone, or else the one that most services are in. */
export function homeZoneOf(catalog: Catalog): string | undefined {
  const counts = new Map<string, number>();
  for (const { timezone, active } of catalog.services.values()) {
    counts.set(timezone, (counts.get(timezone) ?? 0) + Number(active));
  }
  return catalog.settings.business?.timezone ?? [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
