// The product alone, under a load of bookings.
import assert from "node:assert/strict";
import { LIMITS } from "../../domain/core/limits.ts";
import { reservePort } from "../server/port.ts";
import { type Finding, growthFinding, shown } from "./finding.ts";
import { openInspector } from "./inspector.ts";
import { residentMbOf } from "./processes.ts";
import { type Product, startProduct } from "./product.ts";
import { interleave, median, quantile, withServer } from "./rounds.ts";
import { book, CONNECTIONS, type Crowd, openSlot } from "./side.ts";
import type { Workload } from "./workload.ts";

const QUIET_DAY = 100;
const SAMPLE_COMMITS = 300;
const LAG_RUN_SECONDS = 3;
const LAG_POLL_MS = 5;
const LAG_TARGET_MS = 250;
const MEMORY_ROUNDS = 6;
const HEAP_TARGET_MB = 64;
const HEAP_GROWTH_TARGET = 1.25;

const all = (guests: number, taken = 0): Crowd => ({ guests, winners: guests, taken });

export const measureCrowding = ({ runs, crowdedDay }: Workload): Promise<Finding[]> =>
  withServer(startProduct(), async (product) => {
    async function dayWith(bookings: number): Promise<() => Promise<number>> {
      const slot = await openSlot(product, LIMITS.capacity);
      await book(product, slot, all(bookings));
      return async () => {
        const taken = await product.count(slot, "bookings");
        return (await book(product, slot, all(SAMPLE_COMMITS, taken))).cpuMs / SAMPLE_COMMITS;
      };
    }
    const onQuietDay = async (): Promise<number> => (await dayWith(QUIET_DAY))();
    const [quiet, crowded] = await interleave(runs, [onQuietDay, await dayWith(crowdedDay)], (sample) => sample());
    const work = `A commit with ${shown(crowdedDay)} bookings in the day, against ${QUIET_DAY}`;
    return [growthFinding("crowding", work, median(quiet), median(crowded))];
  });

/** For each booking, the time from its first event until its row can be read. */
async function lagsMsAt(product: Product, perSecond: number): Promise<number[]> {
  const slot = await openSlot(product, LIMITS.capacity);
  const guests = Math.round(perSecond * LAG_RUN_SECONDS);
  const newer = product.readTables.prepare("SELECT created_at FROM bookings WHERE rowid > ?");
  const before = Number(product.readTables.prepare("SELECT max(rowid) AS last FROM bookings").get()?.last);
  const lagsMs: number[] = [];
  const look = (): void => {
    for (const row of newer.all(before + lagsMs.length)) lagsMs.push(Date.now() - Date.parse(String(row.created_at)));
  };
  const timer = setInterval(look, LAG_POLL_MS);
  await book(product, slot, all(guests), { connections: CONNECTIONS, perSecond }).finally(() => clearInterval(timer));
  look();
  assert.equal(lagsMs.length, guests);
  return lagsMs;
}

export const measureLag = ({ runs, commits }: Workload): Promise<Finding[]> =>
  withServer(startProduct(), async (product) => {
    const peakPerSecond = async (): Promise<number> =>
      (1000 * commits) / (await book(product, await openSlot(product, LIMITS.capacity), all(commits))).caughtUpMs;
    const perSecond = Math.max(await peakPerSecond(), await peakPerSecond()) / 2;
    const runsP99Ms: number[] = [];
    while (runsP99Ms.length < runs) runsP99Ms.push(quantile(await lagsMsAt(product, perSecond), 0.99));
    const p99Ms = median(runsP99Ms);
    return [
      {
        key: "lag",
        work: "Projection lag at half the peak load",
        result: `p99 ${shown(p99Ms)} ms at ${shown(perSecond)} commits/s`,
        target: `under ${LAG_TARGET_MS} ms`,
        isMet: p99Ms < LAG_TARGET_MS,
        figures: { p99Ms, perSecond, runsP99Ms },
      },
    ];
  });

/** The isolate's live heap after each round of a long run on one day, in which every request has a new address. */
async function heapsMbOf(product: Product, inspectorPort: number, commits: number): Promise<number[]> {
  const slot = await openSlot(product, LIMITS.capacity);
  const heapsMb: number[] = [];
  for (let round = 0; round < MEMORY_ROUNDS; round++) {
    await book(product, slot, all(commits, round * commits));
    await book(product, await openSlot(product, 1), { guests: commits, winners: 1 });
    const inspector = await openInspector(inspectorPort);
    await inspector.ask("HeapProfiler.takeHeapSnapshot"); // it collects the garbage first
    heapsMb.push((await inspector.ask<{ usedSize: number }>("Runtime.getHeapUsage")).usedSize / 2 ** 20);
    inspector.close();
  }
  return heapsMb;
}

export async function measureMemory({ commits }: Workload): Promise<Finding[]> {
  const { port, release } = await reservePort(0);
  await release();
  return withServer(startProduct(port), async (product) => {
    const heapsMb = await heapsMbOf(product, port, commits);
    const [halfwayMb = 0, endMb = 0] = [heapsMb[MEMORY_ROUNDS / 2 - 1], heapsMb.at(-1)];
    return [
      {
        key: "memory",
        work: `Live heap over ${shown(2 * commits * MEMORY_ROUNDS)} requests, half of them commits`,
        result: `${shown(halfwayMb, 1)} MB halfway, ${shown(endMb, 1)} MB at the end`,
        target: `under ${HEAP_TARGET_MB} MB, and flat`,
        isMet: Math.max(...heapsMb) < HEAP_TARGET_MB && endMb <= halfwayMb * HEAP_GROWTH_TARGET,
        figures: { heapsMb, processMb: residentMbOf(product.pid) },
      },
    ];
  });
}
