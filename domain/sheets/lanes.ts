// Rows that could affect each other form a lane and are booked in the file's order. Lanes are independent, so
// they can run side by side and the outcome is still the one that a preview foretold.
import { wishOf } from "../booking/intake/intake.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { isRefusal } from "../core/refusal.ts";
import { shareOf } from "../schedule/claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "../schedule/keepers.ts";
import { placement } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import type { Entry } from "./entry.ts";

/** The lanes must not depend on the clock, or they would shift between the steps of one import. */
const TIMELESS = { nowMs: 0, isStaff: true };

function contestedBy({ service, wanted }: Entry, catalog: Catalog): KeeperName[] {
  const wish = wishOf(service, wanted);
  if (isRefusal(wish)) return [];
  const timetable = new Timetable(catalog, service, { fromMs: wanted.startsAtMs, toMs: wanted.startsAtMs + 1 });
  const offer = placement(timetable, wanted.startsAtMs, wish, TIMELESS);
  if (isRefusal(offer)) return [];
  const share = shareOf(service.id, offer.place);
  // Rows that overlap in such a service meet at its resources anyway; its own days would only chain lanes together.
  const shared = [...service.staff, ...service.resources].flatMap((slug) => resourceKeepers(slug, share));
  return shared.length > 0 ? shared : serviceKeepers(service, share);
}

export function lanesOf(entries: readonly Entry[], catalog: Catalog): Entry[][] {
  const joinedTo = new Map<string, string>();
  const rootOf = (name: string): string => {
    let root = name;
    for (let next = joinedTo.get(root); next; next = joinedTo.get(root)) root = next;
    if (root !== name) joinedTo.set(name, root);
    return root;
  };
  const anchors = entries.map((entry) => {
    const [anchor = `row/${entry.row}`, ...others] = contestedBy(entry, catalog);
    for (const other of others) if (rootOf(other) !== rootOf(anchor)) joinedTo.set(rootOf(other), rootOf(anchor));
    return anchor;
  });
  return [...Map.groupBy(entries, (_, index) => rootOf(anchors[index] ?? "")).values()];
}

export interface Stretch {
  /** The lane's rows that earlier steps dealt with. */
  before: Entry[];
  entries: Entry[];
}

/** The part of each lane that one step covers, counting through the lanes one after the other. */
export function stretchesOf(lanes: readonly Entry[][], offset: number, limit: number): Stretch[] {
  let passed = 0;
  return lanes.flatMap((lane) => {
    const [from, to] = [Math.max(0, offset - passed), Math.max(0, offset + limit - passed)];
    passed += lane.length;
    const entries = lane.slice(from, to);
    return entries.length > 0 ? [{ before: lane.slice(0, from), entries }] : [];
  });
}
