// How long verify and rebuild take, and how much of workerd's CPU. Linux only. Arguments: the numbers of bookings.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { DataRecord, HeaderRecord } from "../../domain/backup/format.ts";
import { homeOf, homePrefix } from "../../domain/booking/reference.ts";
import { DAY_MS } from "../../domain/schedule/days.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { type ApiCaller, apiCaller } from "../api-caller.ts";
import { type Instance, startInstance } from "../server/instance.ts";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000];
const BOOKINGS_PER_DAY = 200;
const TICKS_PER_SECOND = 100;
const VARIABLES = { LINK_SECRET: crypto.randomUUID(), DEFAULT_TIMEZONE: "UTC", RATE_LIMITS: "off" };

type Backup = (HeaderRecord | DataRecord)[];

async function withInstance<Result>(work: (api: ApiCaller, instance: Instance) => Promise<Result>): Promise<Result> {
  const dataDir = mkdtempSync(join(tmpdir(), "booking-spell-"));
  const log = (): void => {};
  const instance = await startInstance({
    port: 0,
    dataDir,
    sampleData: false,
    variables: VARIABLES,
    targets: ["worker"],
    log,
  });
  try {
    return await work(apiCaller(instance.url, instance.adminSecret), instance);
  } finally {
    await instance.stop();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

function workerdCpuSeconds(): number {
  const pid = execFileSync("pgrep", ["-nP", String(process.pid), "workerd"], { encoding: "utf8" }).trim();
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

/** Followers work in the background, and their share must not be counted. */
async function idle(): Promise<void> {
  for (let before = -1; workerdCpuSeconds() > before; await sleep(1000)) before = workerdCpuSeconds();
}

/** The backup of one real booking, whose confirmation has gone out. */
async function makeTemplate(api: ApiCaller): Promise<Backup> {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: BOOKINGS_PER_DAY }];
  const service = { name: "Sample", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await api("PUT /api/admin/services/:slug", { params: { slug: "sample" }, body: service });
  const guest = { name: "Sample Guest", email: "guest@example.com", consent: true } as const;
  await api("POST /api/bookings", { body: { service: "sample", startsAt: "2038-06-15T10:00:00Z", ...guest } });
  await idle();
  return (await api("POST /api/admin/backup", { body: {} })).records;
}

/** A day of copies of the template's booking, `offset` days after it. */
function dayOfCopies(template: Backup, offset: number): DataRecord[] {
  const trail = template.flatMap((record) => (record.type === "events" ? record.events : []));
  const { serviceId, day } = homeOf(trail[0]?.reference ?? "");
  const home = { serviceId, day: day + offset };
  const shift = (key: string, value: unknown): unknown =>
    /^(startsAt|endsAt|from|to)Ms$/.test(key) ? Number(value) + offset * DAY_MS : value;
  const shifted: typeof trail = JSON.parse(JSON.stringify(trail), shift);
  const events = Array.from({ length: BOOKINGS_PER_DAY }, (_, index) =>
    shifted.map((event) => ({ ...event, reference: homePrefix(home) + String(index).padStart(6, "0") })),
  ).flat();
  const name = nameOfHome(home) as `day/${number}/${number}`;
  return [
    { type: "events", home: name, after: 0, events },
    { type: "cursors", home: name, end: events.length, cursors: {} },
  ];
}

async function fill(api: ApiCaller, { url, adminSecret }: Instance, template: Backup, size: number): Promise<void> {
  const header = template[0] as HeaderRecord;
  async function send(records: Backup): Promise<void> {
    const response = await fetch(`${url}/api/admin/restore/records?id=${header.id}`, {
      method: "POST",
      headers: { Authorization: `Bearer ${adminSecret}`, "Content-Type": "application/x-ndjson" },
      body: records.map((record) => `${JSON.stringify(record)}\n`).join(""),
    });
    const answer = await response.text();
    if (!response.ok) throw new Error(`the restore failed: ${answer}`);
  }
  await api("POST /api/admin/restore/begin", { body: header });
  await send(template.filter(({ type }) => type === "table"));
  for (let offset = 0; offset * BOOKINGS_PER_DAY < size; offset++) await send(dayOfCopies(template, offset));
  await api("POST /api/admin/restore/finish", { body: { id: header.id } });
  await idle();
}

async function measure(api: ApiCaller, action: "verify" | "rebuild"): Promise<void> {
  const [startMs, startCpu] = [performance.now(), workerdCpuSeconds()];
  let [pages, bookings] = [0, 0];
  for (let cursor: string | null | undefined; cursor !== null; pages++) {
    const page = await api(`POST /api/admin/ledger/${action}`, { body: { cursor } });
    if (!page.ok) throw new Error(`${action} found ${JSON.stringify(page.differences[0])}`);
    cursor = page.nextCursor as string | null;
    bookings = page.progress.bookings;
  }
  const [wall, cpu] = [(performance.now() - startMs) / 1000, workerdCpuSeconds() - startCpu];
  console.log(`${action}: ${bookings} bookings, ${pages} pages, ${wall.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU`);
}

const template = await withInstance(makeTemplate);
console.log(`${template.flatMap((record) => (record.type === "events" ? record.events : [])).length} events a booking`);
for (const size of SIZES) {
  await withInstance(async (api, instance) => {
    await fill(api, instance, template, size);
    await measure(api, "verify");
    await measure(api, "rebuild");
  });
}
