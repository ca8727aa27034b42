// A lane is one service, person or room across the days that the calendar shows.

import { type Blackout, type Catalog, closesService } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { dateOfDay, daysBetween, overlaps, type Span } from "../core/time/days.ts";
import { dayOf, spanOfDay } from "../core/time/zones.ts";
import { shiftsOn, windowsOn } from "../schedule/windows.ts";
import { blocksOf, resourcesOf, type Sitting } from "./blocks.ts";
import { clipped, minutesOf, type Opening, openTimes } from "./openings.ts";
import type { Block, CalendarQuery, Lane, LaneDay } from "./routes.ts";

interface Source extends Omit<Lane, "key" | "days"> {
  openingsIn: (span: Span) => Opening[];
  closures: Blackout[];
  blocks: Block[];
  /** How much of the lane's capacity a block takes. */
  placesOf: (block: Block) => number;
}

const KIND_ORDER: Lane["kind"][] = ["staff", "room", "equipment", "service"];

/** Hours that began the day before may still be running. */
const daysReaching = (zone: string, span: Span): number[] =>
  daysBetween(dayOf(zone, span.fromMs) - 1, dayOf(zone, span.toMs));

const windowsIn = (service: Service, span: Span): Opening[] =>
  daysReaching(service.timezone, span).flatMap((day) => windowsOn(service, day));

function serviceSource(catalog: Catalog, service: Service, blocks: Block[]): Source {
  return {
    kind: "service",
    slug: service.slug,
    name: service.name,
    service: service.slug,
    openingsIn: (span) => windowsIn(service, span),
    closures: catalog.blackouts.filter((blackout) => closesService(blackout, service.slug)),
    blocks,
    placesOf: (block) => (block.isClass ? block.seats : block.bookings),
  };
}

function resourceSource(catalog: Catalog, resource: Resource, blocks: Block[]): Source {
  const { kind, slug, name, capacity } = resource;
  const users = [...catalog.services.values()].filter(
    (service) => service.active && [...service.staff, ...service.resources].includes(slug),
  );
  // One without hours of its own is open whenever a service could need it.
  const hoursIn = (span: Span): Span[] =>
    resource.hours
      ? shiftsOn(resource, daysReaching(resource.timezone, span))
      : users.flatMap((service) => windowsIn(service, span));
  return {
    kind,
    slug,
    name,
    service: users[0]?.slug ?? null,
    openingsIn: (span) => hoursIn(span).map(({ fromMs, toMs }) => ({ fromMs, toMs, capacity })),
    closures: catalog.blackouts.filter((each) => each.resource === slug || (!each.resource && !each.service)),
    blocks,
    placesOf: (block) => (block.isClass ? 1 : block.bookings),
  };
}

function laneDayOf(source: Source, zone: string, day: number): LaneDay {
  const span = spanOfDay(zone, day);
  const closures = clipped(source.closures, span).map(({ fromMs, toMs, reason }) => ({ fromMs, toMs, reason }));
  const open = openTimes(clipped(source.openingsIn(span), span), closures);
  const blocks = source.blocks.filter((block) => overlaps(block, span));
  return {
    date: dateOfDay(day),
    open: open.map(({ fromMs, toMs }) => ({ fromMs, toMs })),
    closures,
    blocks,
    bookedMinutes: clipped(blocks, span).reduce((sum, block) => sum + minutesOf(block) * source.placesOf(block), 0),
    offeredMinutes: open.reduce((sum, opening) => sum + minutesOf(opening) * opening.capacity, 0),
  };
}

/** By person and room, a booking that has neither stays in a lane of its service, so that none is hidden. */
function sourcesOf(catalog: Catalog, by: CalendarQuery["by"], sittings: readonly Sitting[]): Source[] {
  const drawn = sittings.flatMap((sitting) => {
    const service = catalog.servicesById.get(sitting.serviceId);
    const slugs = by === "resource" ? resourcesOf(sitting).filter((slug) => catalog.resources.has(slug)) : [];
    return service ? [{ service, slugs, blocks: blocksOf(catalog, service, sitting) }] : [];
  });
  const services = [...catalog.services.values()].flatMap((service) => {
    const blocks = drawn.flatMap((each) => (each.service.id === service.id && !each.slugs.length ? each.blocks : []));
    return blocks.length > 0 || (by === "service" && service.active) ? [serviceSource(catalog, service, blocks)] : [];
  });
  const resources = (by === "resource" ? [...catalog.resources.values()] : []).map((resource) => {
    const blocks = drawn.flatMap((each) => (each.slugs.includes(resource.slug) ? each.blocks : []));
    return resourceSource(catalog, resource, blocks);
  });
  return [...resources, ...services];
}

export function lanesOf(
  catalog: Catalog,
  { by, zone, days }: { by: CalendarQuery["by"]; zone: string; days: number[] },
  sittings: readonly Sitting[],
): Lane[] {
  return sourcesOf(catalog, by, sittings)
    .sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.name.localeCompare(b.name))
    .map((source) => {
      const { kind, slug, name, service } = source;
      return {
        key: `${kind}.${slug}`,
        kind,
        slug,
        name,
        service,
        days: days.map((day) => laneDayOf(source, zone, day)),
      };
    });
}

/** The zone that most services are in. */
export function homeZoneOf(catalog: Catalog): string | undefined {
  const counts = new Map<string, number>();
  for (const { timezone, active } of catalog.services.values()) {
    counts.set(timezone, (counts.get(timezone) ?? 0) + Number(active));
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
