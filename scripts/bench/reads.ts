// The product alone: what guests and staff look at.
import assert from "node:assert/strict";
import { DAY_MS, dateOfDay, dayOfDate, daysBetween, isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import { fill, makeTemplate, TEMPLATE } from "./copies.ts";
import { type Finding, growthFinding, shown } from "./finding.ts";
import { bookingRequest, classOf, visit } from "./guests.ts";
import { drive } from "./load.ts";
import { idle, type Product, startProduct } from "./product.ts";
import { interleave, median, withServer } from "./rounds.ts";
import type { Workload } from "./workload.ts";

const REQUESTS = 200;
const LOAD = { connections: 4 };
const MONTH = { from: "2038-07-01", to: "2038-07-31" };
const STAFF = Array.from({ length: 10 }, (_, index) => `person-${index}`);
const HOURS = [9, 10, 11, 12, 13, 14, 15, 16];
const FREE_PLAN_CPU_MS = 10;

const monthView = (service: string): string =>
  `/api/availability/days?service=${service}&from=${MONTH.from}&to=${MONTH.to}`;

const VIEWS: [key: string, title: string, path: string][] = [
  ["day", "A day's times", `/api/availability?service=${TEMPLATE.service}&date=${TEMPLATE.date}`],
  ["month", "The month view", monthView(TEMPLATE.service)],
  ["list", "Admin's first page", "/api/admin/bookings?limit=50"],
  ["serviceList", "The same for one service", `/api/admin/bookings?limit=50&service=${TEMPLATE.service}`],
];

async function cpuMsPerVisit(product: Product, path: string, count = REQUESTS): Promise<number> {
  const headers = path.startsWith("/api/admin/") ? { authorization: `Bearer ${product.adminSecret}` } : undefined;
  // Numbered, since the limiter refuses one client's repeats.
  const requests = Array.from({ length: count }, () => visit(`${path}&visit=${crypto.randomUUID()}`, headers));
  const startMs = product.cpuMs();
  assert.deepEqual(await drive(product.url, requests, LOAD), { 200: count });
  return (product.cpuMs() - startMs) / count;
}

/** The median CPU time of a visit to each, after a round that warms both up. */
export async function cpuMsOfEach(
  runs: number,
  products: [Product, Product],
  path: string,
  requests?: number,
): Promise<[number, number]> {
  const measure = (product: Product): Promise<number> => cpuMsPerVisit(product, path, requests);
  await interleave(1, products, measure);
  const [first, second] = await interleave(runs, products, measure);
  return [median(first), median(second)];
}

export async function measureHistory({ runs, history }: Workload): Promise<Finding[]> {
  const template = await withServer(startProduct(), makeTemplate);
  return withServer(startProduct(), (small) =>
    withServer(startProduct(), async (large) => {
      await Promise.all([fill(small, template, history / 10), fill(large, template, history)]);
      const findings: Finding[] = [];
      for (const [key, title, path] of VIEWS) {
        const [smallMs, largeMs] = await cpuMsOfEach(runs, [small, large], path);
        const work = `${title} at ${shown(history)} bookings, against ${shown(history / 10)}`;
        findings.push(growthFinding(key, work, smallMs, largeMs));
      }
      return findings;
    }),
  );
}

/** A full day is the dearest to mark: every time must be tried with every person. */
async function bookAllStaff(product: Product, service: string, fullDays: number): Promise<void> {
  const { api, url } = product;
  for (const slug of STAFF) {
    const body = { name: slug, kind: "staff", timezone: "UTC" } as const;
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body });
  }
  const body = { ...classOf(STAFF.length), capacityUnit: "bookings" as const, staff: STAFF };
  await api("PUT /api/admin/services/:slug", { params: { slug: service }, body });
  const days = daysBetween(dayOfDate(MONTH.from), dayOfDate(MONTH.to)).slice(0, fullDays);
  const starts = days.flatMap((day) => HOURS.map((hour) => isoOf(day * DAY_MS + hour * 60 * MINUTE_MS)));
  const requests = starts.flatMap((startsAt) => STAFF.map((staff) => bookingRequest({ service, startsAt, staff })));
  assert.deepEqual(await drive(url, requests, { connections: 16 }), { 201: requests.length });
  await idle(product);
  const marked = await api("GET /api/availability/days", { query: { service, ...MONTH } });
  const full = marked.days.filter(({ available }) => !available).map(({ date }) => date);
  assert.deepEqual(full, days.map(dateOfDay));
}

export const measureStaffMonth = ({ runs, fullDays }: Workload): Promise<Finding[]> =>
  withServer(startProduct(), async (product) => {
    await bookAllStaff(product, "clinic", fullDays);
    const runsCpuMs: number[] = [];
    while (runsCpuMs.length < runs) runsCpuMs.push(await cpuMsPerVisit(product, monthView("clinic")));
    const cpuMs = median(runsCpuMs);
    return [
      {
        key: "staffMonth",
        work: `The month view with ${STAFF.length} staff, ${fullDays} days fully booked`,
        result: `${shown(cpuMs, 1)} ms of CPU`,
        target: `under ${FREE_PLAN_CPU_MS} ms`,
        isMet: cpuMs < FREE_PLAN_CPU_MS,
        figures: { cpuMs, runsCpuMs },
      },
    ];
  });
