// An amount that changes with time, such as how many people are on duty, and sums over such amounts.

import type { Span } from "../core/time/days.ts";

export interface Level extends Span {
  level: number;
}

/** Where spans overlap, their levels add up. */
export type Levels = readonly Level[];

export const levelsOf = (spans: readonly Span[], level = 1): Level[] =>
  spans.map(({ fromMs, toMs }) => ({ fromMs, toMs, level }));

/** Applies a rule to the layers' levels at every instant that one of them covers. In order, and only where above 0. */
export function combined(layers: readonly Levels[], rule: (levels: readonly number[]) => number): Level[] {
  const edges = layers
    .flatMap((spans, layer) =>
      spans.flatMap(({ fromMs, toMs, level }) => [
        { atMs: fromMs, layer, change: level },
        { atMs: toMs, layer, change: -level },
      ]),
    )
    .sort((a, b) => a.atMs - b.atMs);
  const levels = layers.map(() => 0);
  const result: Level[] = [];
  for (const [index, { atMs: fromMs, layer, change }] of edges.entries()) {
    levels[layer] = (levels[layer] ?? 0) + change;
    const toMs = edges[index + 1]?.atMs ?? fromMs;
    const level = toMs > fromMs ? rule(levels) : 0;
    if (level <= 0) continue;
    const last = result.at(-1);
    if (last?.toMs === fromMs && last.level === level) last.toMs = toMs;
    else result.push({ fromMs, toMs, level });
  }
  return result;
}

export const less = (levels: Levels, taken: Levels): Level[] =>
  combined([levels, taken], ([has = 0, gone = 0]) => has - gone);

/** The levels, but only while each of the conditions is above 0. */
export const onlyWhile = (levels: Levels, ...conditions: Levels[]): Level[] =>
  combined([levels, ...conditions], (all) => (all.includes(0) ? 0 : (all[0] ?? 0)));
