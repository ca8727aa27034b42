// The product alone: what replaying a day costs in a large store, and in one a hundredth of its size.
import assert from "node:assert/strict";
import { DAY_MS, isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import type { Place } from "../../domain/schedule/placement.ts";
import { fill, makeTemplate, type Trail } from "./copies.ts";
import type { Finding } from "./finding.ts";
import { answerAt, compareGrowth, type Probe } from "./growth.ts";
import { type Product, startProduct } from "./product.ts";
import { withServer } from "./rounds.ts";
import type { Workload } from "./workload.ts";

/** The third day of both stores, so that it has neighbours in both. Its copies are numbers 400 to 599. */
const DAY = "date=2038-06-17&timezone=UTC";
const REQUESTS = 25;
const STAFF = { type: "staff", id: "sample-member", name: "Sample Member" } as const;

/** Copy `number` was made that many minutes before `latestMs`. Later, staff moved every fifth and cancelled as many. */
function withPast(trail: Trail, number: number, latestMs: number): Trail {
  const atMs = latestMs - number * MINUTE_MS;
  const made = trail.map((event) => ({ ...event, atMs }));
  const [created] = made;
  if (!created || number % 5 > 1) return made;
  const { place, claimId } = created.data as { place: Place; claimId: string };
  const { startsAtMs, endsAtMs } = place;
  const later = { ...place, startsAtMs: startsAtMs + 120 * MINUTE_MS, endsAtMs: endsAtMs + 120 * MINUTE_MS };
  const change =
    number % 5 === 0
      ? { type: "rescheduled" as const, data: { place: later, claimId, previous: { startsAtMs, endsAtMs } } }
      : { type: "cancelled" as const, data: {} };
  return [
    ...made,
    { ...created, ...change, sequence: made.length + 1, atMs: atMs + 1000, actor: STAFF, personal: null },
  ];
}

/** `found` is what the answer must hold, in both stores. */
const probesAt = (latestMs: number): (Probe & { list: string; found: number })[] => [
  { key: "replayNow", work: "A day of 200 bookings", path: `/api/admin/day?${DAY}`, list: "bookings", found: 200 },
  {
    key: "replayPast",
    work: "That day when half were made",
    path: `/api/admin/day?${DAY}&asOf=${isoOf(latestMs - 500 * MINUTE_MS)}`,
    list: "bookings",
    found: 100,
  },
  { key: "replayChanges", work: "Its changes", path: `/api/admin/day/changes?${DAY}`, list: "changes", found: 280 },
  {
    key: "replaySlot",
    work: "A slot that 40 were moved to",
    path: "/api/admin/day/slot?at=2038-06-17T12:00:00Z",
    list: "stays",
    found: 40,
  },
  { key: "replayNews", work: "A page of news", path: "/api/admin/day/news?limit=30", list: "changes", found: 30 },
  { key: "replayUnseen", work: "The unseen count", path: "/api/admin/day/news/unseen?", list: "count", found: 100 },
];

export async function measureReplay({ runs, history }: Workload): Promise<Finding[]> {
  const template = await withServer(startProduct(), makeTemplate);
  const latestMs = Date.now() - DAY_MS / 2;
  const probes = probesAt(latestMs);
  async function populate(product: Product, size: number): Promise<void> {
    await fill(product, template, size, { services: 1, vary: (trail, number) => withPast(trail, number, latestMs) });
    for (const { work, path, list, found } of probes) {
      const held = (await answerAt<Record<string, unknown[] | number>>(product, path))[list];
      assert.equal(Array.isArray(held) ? held.length : held, found, work);
    }
  }
  return withServer(startProduct(), (small) =>
    withServer(startProduct(), async (large) => {
      await Promise.all([populate(small, Math.max(1000, history / 100)), populate(large, history)]);
      return compareGrowth([small, large], probes, runs, REQUESTS);
    }),
  );
}
