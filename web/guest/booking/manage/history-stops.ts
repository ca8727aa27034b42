import type { Stop } from "../../panels/Timeline.tsx";

/** A stop in the history of one booking, which may be part of a visit. */
export interface PartStop extends Stop {
  at: string;
  serviceName: string;
  /** What it says of the booking's time, apart from its other lines. */
  times: string[];
  reason: string[];
}

/** A visit's time is that of its first part. Whatever else is said of a part names its service. */
function linesOf(stops: readonly PartStop[], isWhole: boolean): string[] {
  const [first] = stops;
  const own = stops.flatMap(({ serviceName, lines }) =>
    isWhole && lines.length === 0 ? [] : [[serviceName, ...lines].join(" · ")],
  );
  const times = first?.times ?? [];
  return [...(isWhole ? [...times, ...own] : [...own, ...times]), ...(first?.reason ?? [])];
}

/** What befell several parts at once is one stop. */
export function mergedStops(parts: readonly (readonly PartStop[])[]): Stop[] {
  if (parts.length === 1)
    return parts.flat().map((stop) => ({ ...stop, lines: [...stop.times, ...stop.lines, ...stop.reason] }));
  const alike = new Map<string, PartStop[]>();
  for (const stop of parts.flat().sort((a, b) => a.at.localeCompare(b.at))) {
    const key = `${stop.at} ${stop.title}`;
    alike.set(key, [...(alike.get(key) ?? []), stop]);
  }
  return [...alike.values()].flatMap((stops) =>
    stops[0] ? { ...stops[0], lines: linesOf(stops, stops.length >= parts.length) } : [],
  );
}
