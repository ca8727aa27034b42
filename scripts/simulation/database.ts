import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync, type StatementSync } from "node:sqlite";
import type { Sql, SqlValue } from "../../worker/platform/sql.ts";
import { ROOT } from "../paths.ts";

export type DatabaseKind = "day" | "resource" | "subscription" | "customer" | "directory" | "d1";

interface Prepared {
  statement: StatementSync;
  /** The table that it changes. */
  table: string | undefined;
}

const spare = new Map<DatabaseKind, Database[]>();

/**
 * SQLite in memory. Creating tables and preparing statements would be most of a run's cost, so a used database is
 * emptied and lent again. It then acts as if it had no tables until its new owner creates them.
 */
export class Database implements Sql {
  /** The tables changed since the observer last looked. */
  readonly changed = new Set<string>();
  /** The tables that have been written to. */
  readonly filled = new Set<string>();
  hasTables = false;
  readonly #kind: DatabaseKind;
  readonly #sqlite = new DatabaseSync(":memory:");
  readonly #prepared = new Map<string, Prepared>();
  readonly #definitions = new Set<string>();

  private constructor(kind: DatabaseKind) {
    this.#kind = kind;
    if (kind !== "d1") return;
    const folder = join(ROOT, "migrations");
    for (const file of readdirSync(folder).sort()) this.#sqlite.exec(readFileSync(join(folder, file), "utf8"));
    this.hasTables = true;
  }

  static borrow(kind: DatabaseKind): Database {
    return spare.get(kind)?.pop() ?? new Database(kind);
  }

  giveBack(): void {
    for (const table of this.filled) this.#run(`DELETE FROM ${table}`);
    this.filled.clear();
    this.changed.clear();
    this.hasTables = this.#kind === "d1";
    spare.set(this.#kind, [...(spare.get(this.#kind) ?? []), this]);
  }

  exec<Row>(query: string, ...parameters: SqlValue[]): Row[] {
    if (query.startsWith("CREATE") || query.startsWith("ALTER") || query.startsWith("DROP")) {
      if (!this.#definitions.has(query)) this.#sqlite.exec(query);
      this.#definitions.add(query);
      this.hasTables = true;
      return [];
    }
    if (this.hasTables) return this.#run(query, parameters) as Row[];
    if (query.includes("sqlite_master")) return [];
    throw new Error(`no such table: ${query}`);
  }

  transaction<Result>(work: () => Result): Result {
    this.#run("SAVEPOINT work");
    try {
      return work();
    } catch (error) {
      this.#run("ROLLBACK TO work");
      throw error;
    } finally {
      this.#run("RELEASE work");
    }
  }

  #run(query: string, parameters: SqlValue[] = []): unknown[] {
    let prepared = this.#prepared.get(query);
    if (!prepared) {
      const table = /^\s*(?:INSERT(?: OR \w+)? INTO|UPDATE|DELETE FROM) (\w+)/.exec(query)?.[1];
      prepared = { statement: this.#sqlite.prepare(query), table };
      this.#prepared.set(query, prepared);
    }
    if (prepared.table) {
      this.changed.add(prepared.table);
      this.filled.add(prepared.table);
    }
    return prepared.statement.all(...parameters);
  }
}
