// Finding the stranded bookings means playing every future booking through, which is too dear for each live change.
// Only a change to the catalog strands any. So an isolate remembers them, and in between only checks which still stand.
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
  claimId: string;
  key: string;
}

let known: { version: number; firstSeenAtMs: number; trustedUntilMs: number; stranded: Stranded[] } | null = null;

export async function findStranded(
  db: D1Database,
  catalog: Catalog,
): Promise<{ misfits: Misfit[]; isComplete: boolean }> {
  const nowMs = Date.now();
  const { bookings, isComplete } = await readUpcoming(db, [...catalog.servicesById.keys()], nowMs);
  const misfits = misfitsOf(catalog, bookings);
  const firstSeenAtMs = known?.version === catalog.version ? known.firstSeenAtMs : nowMs;
  // Bookings that were made under the catalog before may still be arriving.
  const settlesAtMs = firstSeenAtMs + SETTLE_MS;
  known = {
    version: catalog.version,
    firstSeenAtMs,
    trustedUntilMs: nowMs < settlesAtMs ? settlesAtMs : nowMs + TRUSTED_MS,
    stranded: misfits.map((misfit) => {
      const { reference, claimId } = misfit.booking;
      return { reference, claimId, key: strandedKeyOf(misfit) };
    }),
  };
  return { misfits, isComplete };
}

export async function recallStranded(db: D1Database, catalog: Catalog): Promise<Stranded[]> {
  if (known?.version !== catalog.version || Date.now() >= known.trustedUntilMs) {
    await findStranded(db, catalog);
    return known?.stranded ?? [];
  }
  const { stranded } = known;
  if (stranded.length === 0) return [];
  const rows = await db
    .prepare(
      `SELECT bookings.id, state_json ->> 'claimId'
       FROM json_each(?) AS named CROSS JOIN bookings ON bookings.id = named.value
       WHERE status IN ('pending', 'confirmed') AND ends_at > ?`,
    )
    .bind(JSON.stringify(stranded.map(({ reference }) => reference)), isoOf(Date.now()))
    .raw<[string, string]>();
  const claims = new Map(rows);
  return stranded.filter(({ reference, claimId }) => claims.get(reference) === claimId);
}
