import { MINUTE_MS, overlaps, type Span } from "../core/time/days.ts";

/** A time in which so many can be served at once. */
export interface Opening extends Span {
  capacity: number;
}

export const minutesOf = (span: Span): number => (span.toMs - span.fromMs) / MINUTE_MS;

/** The parts of these that lie within the bounds. */
export const clipped = <Item extends Span>(items: readonly Item[], bounds: Span): Item[] =>
  items
    .filter((item) => overlaps(item, bounds))
    .map((item) => ({ ...item, fromMs: Math.max(item.fromMs, bounds.fromMs), toMs: Math.min(item.toMs, bounds.toMs) }));

/** What is left of the openings beside the closures, in order and without overlap. Where two meet, the roomier applies. */
export function openTimes(openings: readonly Opening[], closures: readonly Span[]): Opening[] {
  const edges = [...new Set([...openings, ...closures].flatMap(({ fromMs, toMs }) => [fromMs, toMs]))];
  const open: Opening[] = [];
  for (const [index, fromMs] of edges.sort((a, b) => a - b).entries()) {
    const piece = { fromMs, toMs: edges[index + 1] ?? fromMs };
    const capacity = Math.max(0, ...clipped(openings, piece).map((opening) => opening.capacity));
    if (capacity === 0 || closures.some((closure) => overlaps(closure, piece))) continue;
    const last = open.at(-1);
    if (last?.toMs === fromMs && last.capacity === capacity) last.toMs = piece.toMs;
    else open.push({ ...piece, capacity });
  }
  return open;
}
