// How much of a diary one address or one client may have. Caps are by the week, so a series of any length fits, and
// every week keeps room for others.

import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { sumOf } from "../core/sum.ts";
import { dateOfDay, daysBetween, MINUTE_MS, weekdayOf } from "../core/time/days.ts";
import { dayOf } from "../core/time/zones.ts";
import { windowsOn } from "../schedule/windows.ts";

export type TakerKind = "address" | "client";

/** The operator's own caps. They apply as they are, whatever the size of a diary. */
export type CapSettings = Partial<Record<TakerKind, number>>;

const USUAL_CAPS: Record<TakerKind, number> = { address: 14, client: 28 };
/** However small the diary, a large family fits. */
const LEAST_CAP = 8;
const LEAST_IN_LINE = 6;

/** A coming booking, or a place in line. */
export interface Use {
  serviceId: number;
  /** The Monday of its week in its service's zone, as a day. */
  week: number;
  startsAtMs: number;
  isWaiting: boolean;
}

export const mondayOf = (day: number): number => day - weekdayOf(day) + 1;

export const useOf = ({ id, timezone }: Service, startsAtMs: number, isWaiting: boolean): Use => ({
  serviceId: id,
  week: mondayOf(dayOf(timezone, startsAtMs)),
  startsAtMs,
  isWaiting,
});

/** How many bookings a week's hours can take, of the longest kind and the largest party, as a flood would make them. */
function placesIn(service: Service, week: number): number {
  const partySize = service.capacityUnit === "seats" ? service.attendees.max : 1;
  const windows = daysBetween(week, week + 6).flatMap((day) => windowsOn(service, day));
  return sumOf(
    windows.map(({ fromMs, toMs, intervalMs, capacity }) => {
      const starts = Math.floor((toMs - fromMs) / Math.max(intervalMs, service.duration.max * MINUTE_MS));
      return Math.max(1, starts) * Math.ceil(capacity / partySize);
    }),
  );
}

/** Appointments compete for the same hours of their people, while each class adds its own seats. */
function placesOfAll(services: readonly Service[], week: number): number {
  const { seats = [], bookings = [] } = Object.groupBy(services, ({ capacityUnit }) => capacityUnit);
  const placesOf = (service: Service): number => placesIn(service, week);
  return sumOf(seats.map(placesOf)) + Math.max(0, ...bookings.map(placesOf));
}

/** The service, and those that can take its people or rooms. */
function sharingWith(catalog: Catalog, service: Service): Service[] {
  const own = new Set([...service.staff, ...service.resources]);
  return [...catalog.services.values()].filter(
    ({ id, staff, resources }) => id === service.id || [...staff, ...resources].some((slug) => own.has(slug)),
  );
}

/** An office or a campus is one client, so its cap grows with a large diary. */
function weeklyCap(kind: TakerKind, places: number): number {
  const usual = Math.max(USUAL_CAPS[kind], kind === "client" ? Math.floor(places / 10) : 0);
  return Math.min(usual, Math.max(LEAST_CAP, Math.floor(places / 2)));
}

const lineCap = (weekly: number): number => Math.max(LEAST_IN_LINE, Math.ceil(weekly / 2));

/** No cap refuses this many in a week. */
export const alwaysAllowed = (settings: CapSettings): number => Math.min(LEAST_IN_LINE, ...Object.values(settings));

export interface Taking {
  catalog: Catalog;
  service: Service;
  settings: CapSettings;
  wanted: readonly Use[];
}

/** Why a taker who has `held` may not add what is wanted; null if they may. */
export function checkCaps(kind: TakerKind, held: readonly Use[], taking: Taking): Refusal | null {
  const { catalog, service, settings, wanted } = taking;
  const byWeek = Map.groupBy([...held, ...wanted], ({ week }) => week);
  for (const { week, startsAtMs, isWaiting } of wanted) {
    const uses = byWeek.get(week) ?? [];
    if (uses.length <= alwaysAllowed(settings)) continue;
    const capOf = (services: Service[]): number => settings[kind] ?? weeklyCap(kind, placesOfAll(services, week));
    const usesOf = (services: Service[]): Use[] =>
      uses.filter(({ serviceId }) => services.some(({ id }) => id === serviceId));
    const line = usesOf([service]).filter((use) => use.isWaiting && use.startsAtMs === startsAtMs);
    if (isWaiting && line.length > lineCap(capOf([service]))) return refuse("limit_reached", "line_capped");
    if ([[service], sharingWith(catalog, service)].some((services) => usesOf(services).length > capOf(services)))
      return refuse("limit_reached", "week_capped", { values: { date: dateOfDay(week) } });
  }
  return null;
}
