// How much of a diary one address or one client may have. Caps are by the week, so a series of any length fits, and
// every week keeps room for others.

import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { sumOf } from "../core/sum.ts";
import { dateOfDay } from "../core/time/days.ts";
import { partiesIn, type Use } from "./use.ts";
import { WeekSupply } from "./week-supply.ts";

export type TakerKind = "address" | "client";

/** The operator's own caps, in bookings. They apply as they are, whatever the size of a diary. */
export type CapSettings = Partial<Record<TakerKind, number>>;

const USUAL_CAPS: Record<TakerKind, number> = { address: 14, client: 60 };
const MOST_SHARES: Record<TakerKind, number> = { address: 1 / 2, client: 3 / 4 };
/** A family may pass its share, as long as it leaves something. */
const FAMILY = 6;
/** A week of no more places is too small to divide. */
const FEW_PLACES = 3;

export interface Taking {
  catalog: Catalog;
  service: Service;
  settings: CapSettings;
  wanted: readonly Use[];
  nowMs: number;
}

/** The ids of the service, and of those that can take its people or rooms. */
function sharingWith(catalog: Catalog, service: Service): number[] {
  const own = new Set([...service.staff, ...service.resources]);
  return [...catalog.services.values()]
    .filter(({ id, staff, resources }) => id === service.id || [...staff, ...resources].some((slug) => own.has(slug)))
    .map(({ id }) => id);
}

/** An office or a campus is one client, so its cap grows with a large diary. */
const countCap = (kind: TakerKind, places: number): number =>
  Math.max(USUAL_CAPS[kind], kind === "client" ? Math.floor(places / 10) : 0);

function lineCap(kind: TakerKind, places: number, settings: CapSettings): number {
  const weekly = settings[kind] ?? Math.min(countCap(kind, places), places * MOST_SHARES[kind]);
  return Math.max(FAMILY, Math.ceil(weekly / 2));
}

/** A few people, none for more than twice the usual time. */
function isFamily(uses: readonly Use[], { catalog, service }: Taking): boolean {
  const serviceOf = ({ serviceId }: Use): Service => catalog.servicesById.get(serviceId) ?? service;
  return (
    sumOf(uses.map((use) => partiesIn(serviceOf(use), use))) <= FAMILY &&
    uses.every((use) => use.durationMinutes <= 2 * serviceOf(use).duration.default)
  );
}

function fitsWeek(kind: TakerKind, uses: readonly Use[], supply: WeekSupply, taking: Taking): boolean {
  const setting = taking.settings[kind];
  if (setting !== undefined) return uses.length <= setting;
  if (uses.length > USUAL_CAPS[kind] && uses.length > countCap(kind, supply.places())) return false;
  const share = supply.shareTakenBy(uses);
  if (share <= MOST_SHARES[kind] || (share < 1 && isFamily(uses, taking))) return true;
  return supply.places(FEW_PLACES + 1) <= FEW_PLACES;
}

/** No cap refuses this many in a week, unless one of them `isLarge`. */
export const alwaysAllowed = (settings: CapSettings): number => Math.min(FAMILY, ...Object.values(settings));

/** Whether a family's worth of such uses would pass an address's share of the week. */
export function isLarge(use: Use, { catalog, service, nowMs }: Taking): boolean {
  const size = partiesIn(service, use) * Math.ceil(use.durationMinutes / service.duration.default);
  const needed = (size * FAMILY) / MOST_SHARES.address;
  return new WeekSupply(catalog, service, use.week, nowMs).places(needed) < needed;
}

/** Why a taker who has `held` may not add what is wanted; null if they may. */
export function checkCaps(kind: TakerKind, held: readonly Use[], taking: Taking): Refusal | null {
  const { catalog, service, settings, wanted, nowMs } = taking;
  if (held.length + wanted.length <= 1) return null;
  const sharing = sharingWith(catalog, service);
  const counted = [...held, ...wanted].filter(({ serviceId }) => sharing.includes(serviceId));
  const byWeek = Map.groupBy(counted, ({ week }) => week);
  for (const { week, startsAtMs, isWaiting } of new Map(wanted.map((use) => [use.week, use])).values()) {
    const uses = byWeek.get(week) ?? [];
    // One booking fits, whatever its size.
    if (uses.length <= 1) continue;
    const supply = new WeekSupply(catalog, service, week, nowMs);
    const line = uses.filter((use) => use.isWaiting && use.serviceId === service.id && use.startsAtMs === startsAtMs);
    if (isWaiting && line.length > lineCap(kind, supply.places(), settings))
      return refuse("limit_reached", "line_capped");
    if (!fitsWeek(kind, uses, supply, taking))
      return refuse("limit_reached", "week_capped", { values: { date: dateOfDay(week) } });
  }
  return null;
}
