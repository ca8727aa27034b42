import { EVENT_VERSION } from "../../domain/core/events.ts";
import { MINUTE_MS } from "../../domain/core/time/days.ts";

/** A trail that ends with an event of this type and version. */
export interface TrailSample<Event> {
  type: string;
  version: number;
  trail: Event[];
}

/** Makes one trail of the drafts, a minute apart, and a sample of each of its beginnings. */
export function trailSamplesOf<Event>(
  drafts: Record<string, object>,
  reference: string,
  firstMs: number,
): TrailSample<Event>[] {
  const events = Object.entries(drafts).map(([type, draft], index) => {
    const stamp = { reference, sequence: index + 1, atMs: firstMs + index * MINUTE_MS };
    return { type, ...stamp, version: EVENT_VERSION, ...draft };
  });
  return events.map(({ type, version, sequence }) => ({ type, version, trail: events.slice(0, sequence) as Event[] }));
}
