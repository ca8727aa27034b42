import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { homePrefix } from "../../../domain/core/reference.ts";
import { ROOT } from "../../paths.ts";
import { urlOf } from "../../server/port.ts";
import { cpuMsOf } from "../processes.ts";
import { COUNTED, type Side } from "../side.ts";
import { startPostgres } from "./postgres.ts";

export async function startBaseline(): Promise<Side> {
  const postgres = await startPostgres();
  const db = new pg.Client(postgres.url);
  await db.connect();
  await db.query(readFileSync(join(ROOT, "migrations/0002_read_tables.sql"), "utf8").replaceAll(" WITHOUT ROWID", ""));
  await db.query(readFileSync(join(import.meta.dirname, "schema.sql"), "utf8"));
  const server = fork(join(import.meta.dirname, "server.ts"), [postgres.url], {
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  server.stdout?.resume();
  const [port] = await once(server, "message");
  return {
    url: urlOf(port),
    async open({ service, day }, seats) {
      await db.query("INSERT INTO slots VALUES ($1, $2, 0)", [`${service}/${day}`, seats]);
    },
    async count({ day }, table) {
      const prefix = homePrefix({ serviceId: 1, day });
      const { rows } = await db.query(`SELECT count(*) FROM ${COUNTED[table]} BETWEEN $1 AND $2`, [
        prefix,
        `${prefix}~`,
      ]);
      return Number(rows[0].count);
    },
    cpuMs: () => cpuMsOf(server.pid ?? 0) + cpuMsOf(postgres.pid),
    async stop() {
      if (server.kill()) await once(server, "exit");
      await db.end();
      await postgres.stop();
    },
  };
}
