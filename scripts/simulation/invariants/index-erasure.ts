// What an erasure promises that finds its homes through the index.
import type { Cluster } from "../cluster.ts";
import type { Model } from "../model.ts";
import type { RecordEntry } from "../records.ts";
import type { Story } from "../story.ts";
import type { World } from "../world.ts";
import type { Ending } from "./check.ts";

/** With the next, about as long as an erasure waits for the index. */
const UNNOTICED_MS = 750;
/** A report follows the answer to the one before within this time. */
const NEXT_REPORT_MS = 100;

/** What an erasure can find at one instant. */
export interface Sight {
  /** How many events of each booking the read tables have. */
  revisions: Map<string, number>;
  /** The homes that are flagged as behind, with the revision of that report. */
  behind: Map<string, number>;
}

export function sightOf({ d1, objects }: Cluster): Sight {
  const directory = objects.get("directory")?.database;
  const flags = directory?.hasTables
    ? directory.exec<object>("SELECT name, revision FROM flags WHERE flag = 'behind' AND is_raised")
    : [];
  const mapOf = (rows: object[]): Map<string, number> => new Map(rows.map(Object.values) as [string, number][]);
  return { revisions: mapOf(d1.exec("SELECT id, revision FROM bookings")), behind: mapOf(flags) };
}

/** Whether the index had this event before the erasure began, or its home was flagged from then to the answer. */
export const wasInSight = (before: Sight, after: Sight, { reference, home }: Story, sequence: number): boolean =>
  (before.revisions.get(reference) ?? 0) >= sequence ||
  (before.behind.has(home) && before.behind.get(home) === after.behind.get(home));

function silentlyBehind({ model, cluster }: Ending, nowMs: number): Story[] {
  const { revisions } = sightOf(cluster);
  return [...model.stories.values()].filter(({ reference, home, entries }) => {
    const [waiting, object] = [entries[revisions.get(reference) ?? 0], cluster.objects.get(home)];
    if (!waiting || !object || Math.max(waiting.atMs, object.runningSinceMs) + UNNOTICED_MS > nowMs) return false;
    return object.database.exec("SELECT 1 FROM beacons WHERE flag = 'behind' AND is_raised IS NOT 0").length === 0;
  });
}

/** A running home whose events wait for the read tables has told the directory, is trying to, or is about to. */
export function checkReported(world: World, run: Ending): void {
  const { timeline } = world;
  const suspects = silentlyBehind(run, timeline.nowMs).map(({ reference }) => reference);
  if (suspects.length === 0) return;
  timeline.after(NEXT_REPORT_MS, () => {
    for (const { reference, home } of silentlyBehind(run, timeline.nowMs))
      if (suspects.includes(reference))
        world.violate("flagged", `${home} does not say that ${reference} is late for D1`);
  });
}

/** Whether a record still has details from before an instant. */
export const keepsFrom = (trail: readonly RecordEntry[] = [], beforeMs: number): boolean =>
  trail.slice(trail.findLastIndex(({ type }) => type === "erased") + 1).some(({ atMs }) => atMs < beforeMs);

/** In the end nothing is left of what the person, or anyone merged with them, gave before an erasure that was answered. */
export function* outlived({ asked, toldAtMs, records, stories }: Model): Iterable<string> {
  for (const [id, { erases, isByIndex, atMs }] of asked) {
    const untilMs = toldAtMs.get(id);
    if (!erases || !isByIndex || untilMs === undefined) continue;
    for (const email of records.steadyGroupOf(erases, id, atMs, untilMs)) {
      if (keepsFrom(records.trails.get(email), atMs)) yield `the record of ${email} has outlived ${id}`;
      for (const { reference, state, entries } of stories.values()) {
        if (state.known.some((each) => each.email === email && (entries[each.sequence - 1]?.atMs ?? 0) < atMs))
          yield `${email} has outlived ${id} in ${reference}`;
      }
    }
  }
}
