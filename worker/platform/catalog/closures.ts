// Staff block time daily, so the catalog holds only recent closures and those ahead. Older ones are read when wanted.
import { type Blackout, type Catalog, hasClosuresOf } from "../../../domain/catalog/catalog.ts";
import { DAY_MS, isoOf, type Span } from "../../../domain/core/time/days.ts";

/** Far enough back that today's cash-up sheet and a month's Insights need no others. */
export const RECENT_CLOSURES_MS = 35 * DAY_MS;

/** The condition of the index `blackouts_lasting`. */
const IS_LASTING = "julianday(ends_at) - julianday(starts_at) > 7";
/** Longer than any other closure. */
const SHORT_MS = 8 * DAY_MS;

export interface BlackoutRow extends Omit<Blackout, "fromMs" | "toMs" | "isSession"> {
  is_session: number;
  starts_at: string;
  ends_at: string;
}

export const blackoutOf = ({ starts_at, ends_at, is_session, ...rest }: BlackoutRow): Blackout => ({
  ...rest,
  isSession: is_session === 1,
  fromMs: Date.parse(starts_at),
  toMs: Date.parse(ends_at),
});

const select = (db: D1Database, condition: string): D1PreparedStatement =>
  db.prepare(
    `SELECT blackouts.id, services.slug AS service, resource_slug AS resource, starts_at, ends_at, reason, is_session
     FROM blackouts LEFT JOIN services ON services.id = service_id WHERE ${condition} ORDER BY starts_at, blackouts.id`,
  );

const read = async (statement: D1PreparedStatement): Promise<Blackout[]> =>
  (await statement.all<BlackoutRow>()).results.map(blackoutOf);

export const selectEndingAfter = (db: D1Database, sinceMs: number): D1PreparedStatement =>
  select(db, "ends_at > ?").bind(isoOf(sinceMs));

export const readAllClosures = (db: D1Database): Promise<Blackout[]> => read(select(db, "true"));

/** `id` is as a path has it. */
export const readClosure = async (db: D1Database, id: string): Promise<Blackout | undefined> =>
  (await read(select(db, "blackouts.id = ?").bind(id))).find((each) => String(each.id) === id);

export const hasAnyClosure = async (db: D1Database): Promise<boolean> =>
  (await db.prepare("SELECT 1 FROM blackouts LIMIT 1").first()) !== null;

const OLD_DURING = `blackouts.id IN (
  SELECT id FROM blackouts INDEXED BY blackouts_by_end WHERE ends_at > ?1 AND ends_at <= ?3 AND starts_at < ?2
  UNION SELECT id FROM blackouts INDEXED BY blackouts_lasting
    WHERE ${IS_LASTING} AND ends_at > ?1 AND ends_at <= ?4 AND starts_at < ?2)`;

/** The catalog with every closure that touches a span, however long ago that is. It reads nothing for a recent one. */
export async function catalogDuring(db: D1Database, catalog: Catalog, span: Span): Promise<Catalog> {
  if (hasClosuresOf(catalog, span)) return catalog;
  const { closuresSinceMs: sinceMs } = catalog;
  const bounds = [span.fromMs, Math.min(span.toMs, sinceMs), Math.min(span.toMs + SHORT_MS, sinceMs), sinceMs];
  const old = await read(select(db, OLD_DURING).bind(...bounds.map(isoOf)));
  return { ...catalog, blackouts: [...old, ...catalog.blackouts].sort((a, b) => a.fromMs - b.fromMs || a.id - b.id) };
}
