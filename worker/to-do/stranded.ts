// Finding the stranded bookings means playing every future booking through, which is too dear for each live change.
// Only a change to the catalog strands any, or an undo that takes one back to where it was stranded. So an isolate
// remembers them, and in between only checks what has become of those that were stranded under this catalog.
import { isUnderWay } from "../../domain/booking/state/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import { type Misfit, misfitsOf } from "../../domain/misfits/misfits.ts";
import { strandedKeyOf } from "../../domain/to-do/items.ts";
import { readUpcoming } from "../misfits/read-upcoming.ts";
import { SETTLE_MS } from "../platform/catalog/cache.ts";

/** For what no change to its own row shows: that another booking has made room for one. */
const TRUSTED_MS = 5 * MINUTE_MS;

interface Stranded {
  reference: string;
  key: string;
}

interface Known {
  version: number;
  firstSeenAtMs: number;
  trustedUntilMs: number;
  stranded: Stranded[];
  /** Those that are stranded or lately were, with the claim that each had when it was last checked, if any. */
  watched: Map<string, string | undefined>;
}

let known: Known | null = null;

export async function findStranded(
  db: D1Database,
  catalog: Catalog,
): Promise<{ misfits: Misfit[]; isComplete: boolean }> {
  const nowMs = Date.now();
  const { bookings, isComplete } = await readUpcoming(db, [...catalog.servicesById.keys()], nowMs);
  const unfitting = misfitsOf(catalog, bookings);
  // A visit that is under way needs no new time. It is watched all the same, since a check-in can be taken back.
  const misfits = unfitting.filter(({ booking }) => !isUnderWay(booking, nowMs));
  const firstSeenAtMs = known?.version === catalog.version ? known.firstSeenAtMs : nowMs;
  // Bookings that were made under the catalog before may still be arriving.
  const settlesAtMs = firstSeenAtMs + SETTLE_MS;
  const claims = new Map(bookings.map((each) => [each.reference, isUnderWay(each, nowMs) ? undefined : each.claimId]));
  // One that lies beyond what was read could never be found unchanged.
  const earlier = known?.version === catalog.version ? [...known.watched.keys()] : [];
  const watched = [
    ...earlier.filter((reference) => isComplete || claims.has(reference)),
    ...unfitting.map(({ booking }) => booking.reference),
  ];
  known = {
    version: catalog.version,
    firstSeenAtMs,
    trustedUntilMs: nowMs < settlesAtMs ? settlesAtMs : nowMs + TRUSTED_MS,
    stranded: misfits.map((misfit) => ({ reference: misfit.booking.reference, key: strandedKeyOf(misfit) })),
    watched: new Map(watched.map((reference) => [reference, claims.get(reference)])),
  };
  return { misfits, isComplete };
}

/** The claim of each that still occupies a place, and is not under way. */
async function readClaims(db: D1Database, references: string[]): Promise<Map<string, string>> {
  if (references.length === 0) return new Map();
  const rows = await db
    .prepare(
      `SELECT bookings.id, state_json ->> 'claimId'
       FROM json_each(?1) AS named CROSS JOIN bookings ON bookings.id = named.value
       WHERE status IN ('pending', 'confirmed') AND ends_at > ?2
         AND (starts_at > ?2 OR state_json ->> 'checkedInAtMs' IS NULL)`,
    )
    .bind(JSON.stringify(references), isoOf(Date.now()))
    .raw<[string, string]>();
  return new Map(rows);
}

export async function recallStranded(db: D1Database, catalog: Catalog): Promise<Stranded[]> {
  if (known?.version === catalog.version && Date.now() < known.trustedUntilMs) {
    const { stranded, watched } = known;
    const claims = await readClaims(db, [...watched.keys()]);
    if ([...claims].every(([reference, claimId]) => watched.get(reference) === claimId))
      return stranded.filter(({ reference }) => claims.has(reference));
  }
  await findStranded(db, catalog);
  return known?.stranded ?? [];
}
