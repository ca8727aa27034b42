import type { Sql, SqlValue } from "../platform/sql.ts";
import type { Schema } from "./schema.ts";

/** An object's tables. They do not exist until `create`, and read as empty until then, so looking stores nothing. */
export class Store {
  readonly #sql: Sql;
  readonly #schema: Schema;
  readonly #forgetters: (() => void)[] = [];
  #exists: boolean;

  constructor(sql: Sql, schema: Schema) {
    this.#sql = sql;
    this.#schema = schema;
    this.#exists = sql.exec("SELECT 1 FROM sqlite_master WHERE name = 'schema_versions'").length > 0;
    if (this.#exists) this.#migrate();
  }

  get exists(): boolean {
    return this.#exists;
  }

  create(): void {
    if (this.#exists) return;
    this.#migrate();
    this.#exists = true;
  }

  rows<Row>(query: string, ...parameters: SqlValue[]): Row[] {
    return this.#exists ? this.#sql.exec<Row>(query, ...parameters) : [];
  }

  run(query: string, ...parameters: SqlValue[]): void {
    this.#sql.exec(query, ...parameters);
  }

  transaction<Result>(work: () => Result): Result {
    try {
      return this.#sql.transaction(work);
    } catch (error) {
      for (const forget of this.#forgetters) forget();
      throw error;
    }
  }

  /** Whatever mirrors a table in memory must forget it when a transaction is rolled back. */
  onRollback(forget: () => void): void {
    this.#forgetters.push(forget);
  }

  #migrate(): void {
    this.#sql.transaction(() => {
      this.run(
        "CREATE TABLE IF NOT EXISTS schema_versions (part TEXT PRIMARY KEY, version INTEGER NOT NULL) WITHOUT ROWID",
      );
      for (const [part, statements] of Object.entries(this.#schema)) {
        const [row] = this.#sql.exec<{ version: number }>("SELECT version FROM schema_versions WHERE part = ?", part);
        const version = row?.version ?? 0;
        if (version > statements.length) throw new Error(`this object's "${part}" tables are from a newer release`);
        if (version === statements.length) continue;
        for (const statement of statements.slice(version)) this.run(statement);
        this.run("INSERT OR REPLACE INTO schema_versions VALUES (?, ?)", part, statements.length);
      }
    });
  }
}
