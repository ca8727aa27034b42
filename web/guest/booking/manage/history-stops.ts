import type { Stop } from "../../panels/Timeline.tsx";

/** A stop in the history of one part of a visit. */
export interface PartStop extends Stop {
  at: string;
  serviceName: string;
}

/** What befell several parts at once is one stop. A line that is not true of the whole visit names its service. */
export function mergedStops(parts: readonly (readonly PartStop[])[]): Stop[] {
  if (parts.length === 1) return parts.flat();
  const alike = new Map<string, PartStop[]>();
  for (const stop of parts.flat().sort((a, b) => a.at.localeCompare(b.at))) {
    const key = `${stop.at} ${stop.title}`;
    alike.set(key, [...(alike.get(key) ?? []), stop]);
  }
  return [...alike.values()].flatMap((stops) => {
    const [first] = stops;
    if (!first) return [];
    const isWhole = stops.length >= parts.length;
    const lines = stops.flatMap(({ serviceName, lines: own }) =>
      isWhole && own.length === 0 ? [] : [[serviceName, ...own].join(" · ")],
    );
    return { ...first, lines };
  });
}
