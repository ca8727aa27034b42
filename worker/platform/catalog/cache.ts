// A read of D1 costs more than a commit, so each isolate keeps the catalog in memory.
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import { timers } from "../clock.ts";
import { within } from "../deadline.ts";
import { log, messageOf } from "../log.ts";
import { loadCatalog, loadCatalogVersion } from "./load.ts";

/** After this, one request checks the version while the others carry on. */
const FRESH_MS = 3000;
/** After this, nobody carries on without checking. */
const USABLE_MS = 5000;
const CHECK_TIMEOUT_MS = 2000;
/** This long after a change no cache has the old catalog, and no attempt that began with it is still under way. */
export const SETTLE_MS = 10_000;

let cached: { catalog: Catalog; checkedAtMs: number } | null = null;
let checkStartedAtMs = 0;

/** The catalog as it is now. Use it before and after a change. */
export async function latestCatalog(db: D1Database): Promise<Catalog> {
  const checkedAtMs = Date.now();
  const known = cached?.catalog;
  const catalog = known && known.version === (await loadCatalogVersion(db)) ? known : await loadCatalog(db);
  // Another request may have loaded a newer one meanwhile.
  if (!cached || cached.catalog === known || cached.catalog.version <= catalog.version)
    cached = { catalog, checkedAtMs };
  return cached.catalog;
}

/** At most five seconds old and at least `leastVersion`; but while D1 is down, bookings go on with the last one seen. */
export async function currentCatalog(db: D1Database, leastVersion = 0): Promise<Catalog> {
  if (!cached || cached.catalog.version < leastVersion) return latestCatalog(db);
  const known = cached;
  const nowMs = Date.now();
  const ageMs = Math.abs(nowMs - known.checkedAtMs);
  if (ageMs < FRESH_MS || (ageMs < USABLE_MS && checkStartedAtMs > known.checkedAtMs)) return known.catalog;
  checkStartedAtMs = nowMs;
  try {
    return await within(timers, CHECK_TIMEOUT_MS, latestCatalog(db));
  } catch (error) {
    log("catalog_stale", { version: known.catalog.version, error: messageOf(error) });
    known.checkedAtMs = Date.now();
    return known.catalog;
  }
}
