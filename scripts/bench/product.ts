import { globSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { homePrefix } from "../../domain/core/reference.ts";
import { onWorkerdSpawn } from "../server/watchdog.ts";
import { startThrowaway, type Throwaway } from "../testing/throwaway.ts";
import { classOf } from "./guests.ts";
import { cpuMsOf } from "./processes.ts";
import { COUNTED, type Side } from "./side.ts";

const IDLE_WATCH_MS = 500;
const IDLE_CPU_MS = 10;

/** Shared by all instances, so that one takes another's backup. */
const LINK_SECRET = crypto.randomUUID();

/** The limiter stays on. Only the one admin, who sets up and fills the stores, gets a larger allowance. */
const VARIABLES = {
  LINK_SECRET,
  DEFAULT_TIMEZONE: "UTC",
  RATE_LIMIT_STAFF_READS: "1000000",
  RATE_LIMIT_STAFF_WRITES: "1000000",
};

export interface Product extends Side, Throwaway {
  pid: number;
  /** D1's own file. Watching it, instead of asking a route, adds no load to workerd. */
  readTables: DatabaseSync;
}

function openReadTables(dataDir: string): DatabaseSync {
  const file = globSync("store/d1/*/*.sqlite", { cwd: dataDir }).find((path) => !path.endsWith("metadata.sqlite"));
  if (!file) throw new Error("the store has no D1 file");
  return new DatabaseSync(join(dataDir, file), { readOnly: true, timeout: 5000 });
}

/** A throwaway server with an empty store. */
export async function startProduct(inspectorPort?: number): Promise<Product> {
  let pid = 0;
  const stopListening = onWorkerdSpawn((workerd) => {
    pid = workerd.pid ?? 0;
  });
  const settings = { sampleData: false, variables: VARIABLES, inspectorPort };
  const server = await startThrowaway({ ...settings, targets: ["worker"], log: () => {} }).finally(stopListening);
  const readTables = openReadTables(server.dataDir);
  const serviceIdOf = (slug: string): number =>
    Number(readTables.prepare("SELECT id FROM services WHERE slug = ?").get(slug)?.id ?? 0);
  return {
    ...server,
    pid,
    readTables,
    async open({ service }, seats) {
      if (serviceIdOf(service)) return;
      await server.api("PUT /api/admin/services/:slug", { params: { slug: service }, body: classOf(seats) });
    },
    async count({ service, day }, table) {
      const prefix = homePrefix({ serviceId: serviceIdOf(service), day });
      const query = readTables.prepare(`SELECT count(*) AS count FROM ${COUNTED[table]} BETWEEN ? AND ?`);
      return Number(query.get(prefix, `${prefix}~`)?.count);
    },
    cpuMs: () => cpuMsOf(pid),
    async stop() {
      readTables.close();
      await server.stop();
    },
  };
}

/** Followers work in the background, and their share must not be counted in what is measured next. */
export async function idle({ cpuMs }: Product): Promise<void> {
  let beforeMs: number;
  do {
    beforeMs = cpuMs();
    await sleep(IDLE_WATCH_MS);
  } while (cpuMs() - beforeMs > IDLE_CPU_MS);
}
