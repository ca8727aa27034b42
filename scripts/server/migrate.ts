import type { Miniflare } from "miniflare";
import type { Statement } from "../../worker/handbook/statements.ts";
import type { Manifest, Migration } from "../build/manifest.ts";
import { SetupError } from "../command.ts";
import { type Log, openWorkerd } from "./runtime.ts";

type Database = Awaited<ReturnType<Miniflare["getD1Database"]>>;

// The table that `wrangler d1 migrations` keeps, so that either can follow the other.
const BOOKKEEPING = `CREATE TABLE IF NOT EXISTS d1_migrations (
  id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE, applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL)`;

async function applyMissing(database: Database, migrations: Migration[]): Promise<void> {
  await database.exec(BOOKKEEPING.replaceAll("\n", ""));
  const applied = (await database.prepare("SELECT name FROM d1_migrations").raw()).flat();
  for (const { name, statements } of migrations.filter((each) => !applied.includes(each.name))) {
    const record = database.prepare("INSERT INTO d1_migrations (name) VALUES (?)").bind(name);
    await database.batch([...statements.map((sql) => database.prepare(sql)), record]).catch((error: Error) => {
      throw new SetupError(`The migration ${name} failed and changed nothing: ${error.message}`);
    });
  }
}

/**
 * Runs without the Worker, so that no request or alarm meets an old schema. Each migration is one transaction,
 * and so is `after`, which runs on the new schema.
 */
export async function migrate(
  storeDir: string,
  { options, databases }: Manifest,
  log: Log,
  after: Statement[] = [],
): Promise<void> {
  const { name, compatibilityDate, d1Databases } = options;
  const idle = { name, compatibilityDate, d1Databases, modules: true, script: "export default {}" };
  const workerd = openWorkerd(storeDir, idle, log);
  try {
    for (const { binding, migrations } of databases) {
      await applyMissing(await workerd.getD1Database(binding), migrations);
    }
    const database = await workerd.getD1Database("DB");
    if (after.length > 0) await database.batch(after.map(({ sql, values }) => database.prepare(sql).bind(...values)));
  } finally {
    await workerd.dispose();
  }
}
