import type { SqlValue, Statement } from "../../platform/sql.ts";

/** D1 takes 2 MB in one value, and a character here is at most three bytes. */
const MAX_JSON_LENGTH = 600_000;

/** Declared as a method, so that code for any subject can hold the table of one. */
type Column<Source> = { of(source: Source): SqlValue }["of"];

/** A read table: its key, and how each column follows from the thing that a row stands for. */
export interface Table<Source> {
  name: string;
  key: readonly string[];
  columns: Record<string, Column<Source>>;
}

function upsertSql<Source>({ name, key, columns }: Table<Source>): string {
  const names = Object.keys(columns);
  const updates = names.filter((column) => !key.includes(column)).map((column) => `${column} = excluded.${column}`);
  // Repeats and late batches do no harm. An equal revision is written again, so that a rebuild mends a damaged row.
  const guard = names.includes("revision")
    ? `WHERE excluded.revision >= ${name}.revision`
    : `WHERE (${names}) IS NOT (${names.map((column) => `excluded.${column}`)})`;
  return `INSERT INTO ${name} (${names.join(", ")})
    SELECT ${names.map((_, index) => `value ->> ${index}`).join(", ")} FROM json_each(?) WHERE true
    ON CONFLICT (${key.join(", ")}) DO UPDATE SET ${updates.join(", ")} ${guard}`;
}

/** Whole-row upserts. The rows travel as JSON, since a statement takes only 100 parameters. */
export function upsert<Source>(table: Table<Source>, sources: readonly Source[]): Statement[] {
  const columns = Object.values(table.columns);
  const chunks: { rows: string[]; length: number }[] = [];
  for (const source of sources) {
    const row = JSON.stringify(columns.map((column) => column(source)));
    const chunk = chunks.at(-1);
    if (chunk && chunk.length + row.length < MAX_JSON_LENGTH) {
      chunk.rows.push(row);
      chunk.length += row.length + 1;
    } else chunks.push({ rows: [row], length: row.length });
  }
  return chunks.map(({ rows }) => ({ sql: upsertSql(table), parameters: [`[${rows.join(",")}]`] }));
}

/** As much of D1 as a write needs, so that this file also compiles where Cloudflare's types are absent. */
interface Batching<Bound> {
  prepare(sql: string): { bind(...parameters: SqlValue[]): Bound };
  batch(statements: NoInfer<Bound>[]): Promise<unknown>;
}

/** All or nothing. */
export async function writeTo<Bound>(db: Batching<Bound>, statements: readonly Statement[]): Promise<void> {
  if (statements.length > 0)
    await db.batch(statements.map(({ sql, parameters }) => db.prepare(sql).bind(...parameters)));
}
