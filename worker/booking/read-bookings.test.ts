import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { at, book, cancel, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { caughtUp, dayNamed, readRows } from "../testing/objects.ts";
import { readBookings } from "./read-bookings.ts";

const LONG_NAME = "見本".repeat(12);
let service = "";

const list = async (query) => bodyOf(await asStaff("GET", `/bookings?${new URLSearchParams(query)}`));
const namesIn = ({ bookings }) => bookings.map((booking) => booking.name);

beforeAll(async () => {
  service = await makeService();
  const farEast = await makeService({ timezone: "Pacific/Kiritimati", requiresConfirmation: true });
  await book(service, at(TUESDAY, "09:00"), { name: "Sample A", email: "a@example.com" });
  await cancel(await book(service, at(TUESDAY, "10:00"), { name: "Sample 100%" }));
  await book(farEast, at(TUESDAY, "20:00"), { name: LONG_NAME });
  await book(service, at(WEDNESDAY, "09:00"), { name: "Sample D" });
  for (const [slug, date] of [
    [service, TUESDAY],
    [service, WEDNESDAY],
    [farEast, WEDNESDAY],
  ])
    await caughtUp(await dayNamed(slug, date));
});

test.each([
  [{ status: "confirmed" }, ["Sample A", "Sample D"]],
  [{ status: "pending" }, [LONG_NAME]],
  [{ date: WEDNESDAY }, [LONG_NAME, "Sample D"]],
  [{ to: TUESDAY }, ["Sample A", "Sample 100%"]],
  [{ from: WEDNESDAY, to: "2299-12-31" }, [LONG_NAME, "Sample D"]],
  [{ q: "A@EXAMPLE" }, ["Sample A"]],
  [{ q: "%" }, ["Sample 100%"]],
  [{ q: LONG_NAME }, [LONG_NAME]],
  [{ service: "unknown" }, []],
])("the filter %j finds %j", async (filter, names) => {
  expect(namesIn(await list({ ...filter, sort: "start" }))).toEqual(names);
});

test.each(["created", "start"])("pages sorted by %s add up to the whole list", async (sort) => {
  const whole = namesIn(await list({ service, sort }));
  const first = await list({ service, sort, limit: 2 });
  const second = await list({ service, sort, limit: 2, cursor: first.nextCursor });
  expect(whole).toHaveLength(3);
  expect([...namesIn(first), ...namesIn(second)]).toEqual(whole);
  expect(second.nextCursor).toBeNull();
});

async function planOf(filters) {
  let plan = [];
  const explaining = {
    prepare: (query) => ({
      bind: (...parameters) => ({
        async all() {
          plan = await readRows(`EXPLAIN QUERY PLAN ${query}`, ...parameters);
          return { results: [] };
        },
      }),
    }),
  };
  await readBookings(explaining, await latestCatalog(env.DB), { limit: 50, ...filters });
  return plan.map((step) => step.detail).join("\n");
}

test.each([
  { sort: "created" },
  { sort: "created", status: "confirmed" },
  { sort: "start" },
  { sort: "start", service: "any" },
  { sort: "start", status: "pending" },
  { sort: "start", date: TUESDAY },
])("the first page of %j is read in an index's order, without sorting", async (filters) => {
  expect(await planOf(filters)).toMatch(/^\w+ bookings USING INDEX [^\n]+$/);
});

test.each([{ service: "any" }, { status: "pending" }, { date: TUESDAY }])(
  "the latest booked of %j are narrowed by an index before they are sorted",
  async (filters) => {
    expect(await planOf({ ...filters, sort: "created" })).toMatch(/^SEARCH bookings USING INDEX/);
  },
);
