// Rows that could affect each other form a lane and are booked in turn. Lanes are independent, so they can run side
// by side and the outcome is still the one that a preview foretold.
import type { Catalog } from "../catalog/catalog.ts";
import type { Span } from "../core/time/days.ts";
import { shareOf } from "../schedule/claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "../schedule/keepers.ts";
import { placeOf } from "./command.ts";
import type { Entry } from "./entry.ts";

interface Contender extends Span {
  entry: Entry;
  keepers: KeeperName[];
}

function contenderOf(entry: Entry, catalog: Catalog): Contender {
  const { service } = entry;
  const place = placeOf(entry, catalog);
  if (!place) return { entry, keepers: [], fromMs: 0, toMs: 0 };
  const share = shareOf(service.id, place);
  // Rows that overlap in such a service meet at its resources anyway; its own days would only chain lanes together.
  const shared = [...service.staff, ...service.resources].flatMap((slug) => resourceKeepers(slug, share));
  const keepers = shared.length > 0 ? shared : serviceKeepers(service, share);
  return { entry, keepers, fromMs: share.fromMs, toMs: share.toMs };
}

/** By time, so that a preview can forget the days behind it. Rows that overlap keep the file's order: the first wins. */
function inTurn(lane: Contender[]): Entry[] {
  const runs: Entry[][] = [];
  let untilMs = -Infinity;
  for (const { entry, fromMs, toMs } of lane.sort((a, b) => a.fromMs - b.fromMs)) {
    if (fromMs >= untilMs) runs.push([]);
    runs.at(-1)?.push(entry);
    untilMs = Math.max(untilMs, toMs);
  }
  return runs.flatMap((run) => run.sort((a, b) => a.row - b.row));
}

export function lanesOf(entries: readonly Entry[], catalog: Catalog): Entry[][] {
  const joinedTo = new Map<string, string>();
  const rootOf = (name: string): string => {
    let root = name;
    for (let next = joinedTo.get(root); next; next = joinedTo.get(root)) {
      // Halving the way keeps a chain of days from being walked for every row.
      joinedTo.set(root, joinedTo.get(next) ?? next);
      root = next;
    }
    return root;
  };
  // Which past closures a catalog holds depends on when it was loaded, and lanes must not shift between steps.
  const open = { ...catalog, blackouts: [] };
  const contenders = entries.map((entry) => contenderOf(entry, open));
  const anchors = contenders.map(({ entry, keepers: [anchor = `row/${entry.row}`, ...others] }) => {
    for (const other of others) if (rootOf(other) !== rootOf(anchor)) joinedTo.set(rootOf(other), rootOf(anchor));
    return anchor;
  });
  return [...Map.groupBy(contenders, (_, index) => rootOf(anchors[index] ?? "")).values()].map(inTurn);
}

/** What one request works on. */
export interface Stretch {
  lanes: Entry[][];
  /** The rows of its first lane that earlier stretches dealt with. */
  before: Entry[];
  /** The earliest start among the rows of its last lane that are left for later; null where there are none. */
  goesOnFromMs: number | null;
}

/** Counts through the lanes one after the other. */
export function stretchOf(lanes: readonly Entry[][], offset: number, limit: number): Stretch {
  const stretch: Stretch = { lanes: [], before: [], goesOnFromMs: null };
  let passed = 0;
  for (const lane of lanes) {
    const [from, to] = [Math.max(0, offset - passed), offset + limit - passed];
    passed += lane.length;
    if (to <= 0) break;
    if (from >= lane.length) continue;
    stretch.lanes.push(lane.slice(from, to));
    if (from > 0) stretch.before = lane.slice(0, from);
    for (const { wanted } of lane.slice(to))
      stretch.goesOnFromMs = Math.min(wanted.startsAtMs, stretch.goesOnFromMs ?? Infinity);
  }
  return stretch;
}
