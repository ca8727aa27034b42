// Closures of long ago stay out of the cached catalog, and still count wherever their time is looked at.
import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { sumOf } from "../../domain/core/sum.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import { actionsFor, callOff, makeClass, settleJobs, TEN, undo } from "../disruptions/testing/jobs.ts";
import { backUp, restoreAfresh } from "../operations/backup/testing/records.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import { loadCatalog } from "../platform/catalog/load.ts";
import { at, book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { readRows } from "../testing/objects.ts";
import { atDesk, makePerson } from "../testing/resources.ts";
import { pageOf, skipSeconds } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const LONG_AGO = "2020-03-03";
const HOUR = { startsAt: at(LONG_AGO, "10:00"), endsAt: at(LONG_AGO, "11:00") };

const close = async (body) => bodyOf(await asStaff("POST", "/blackouts", body)).blackout;
const cachedIds = async () => (await latestCatalog(env.DB)).blackouts.map(({ id }) => id);
const listedIds = async (query = "") =>
  bodyOf(await asStaff("GET", `/availability-summary${query}`)).blackouts.map(({ id }) => id);

/** A change makes the catalog load again. */
async function skipMonths() {
  skipSeconds((Date.parse(TEN) + 90 * DAY_MS - Date.now()) / 1000);
  await makePerson();
}

test("an old closure is not cached, and is listed, read, not doubled and lifted all the same", async () => {
  const resource = await makePerson();
  const block = async () => bodyOf(await asStaff("POST", "/time-off", { resource, ...HOUR })).blackout;
  const [{ id }, other] = [await block(), await close({ service: await makeService(), ...HOUR })];
  const lasting = await close({ resource, startsAt: at(LONG_AGO, "12:00"), endsAt: TEN });
  expect(await cachedIds()).toEqual([lasting.id]);
  expect(await listedIds()).toEqual([id, other.id, lasting.id]);
  expect(await listedIds("?oldBlackouts=false")).toEqual([lasting.id]);
  expect((await block()).id).toBe(id);
  expect(bodyOf(await asStaff("GET", `/time-off/${id}`)).blackout).toMatchObject(HOUR);
  expect(outcomeOf(await asStaff("DELETE", `/time-off/${id}.0`))).toBe("not_found");
  bodyOf(await asStaff("DELETE", `/time-off/${id}`));
  bodyOf(await asStaff("DELETE", `/blackouts/${other.id}`));
  await block();
  bodyOf(await asStaff("DELETE", `/resources/${resource}`));
  expect(await listedIds()).toEqual([]);
});

test("the diary and Insights of an old date have its closures, short and long", async () => {
  const service = await makeService();
  const short = await close({ service, ...HOUR });
  const long = await close({ service, startsAt: at(LONG_AGO, "15:00"), endsAt: at("2021-01-01", "00:00") });
  const { lanes } = bodyOf(await asStaff("GET", `/calendar?date=${LONG_AGO}&timezone=UTC&by=service`));
  const { days } = lanes.find(({ slug }) => slug === service);
  expect(days[0].closures.map(({ id }) => id)).toEqual([short.id, long.id]);
  const { occupancy } = bodyOf(await asStaff("GET", `/insights?from=${LONG_AGO}&to=${LONG_AGO}&service=${service}`));
  expect(sumOf(occupancy.cells.map(({ offeredMinutes }) => offeredMinutes))).toBe(5 * 60);
});

test("a guest who was shut out owes nothing, however late that is recorded", async () => {
  const service = await makeService({ price: { amountMinor: 4000, currency: "GBP" } });
  const guest = await book(service, TEN);
  const { id } = await close({ service, startsAt: TEN, endsAt: at(TUESDAY, "11:00") });
  const { changeDeadline, terms } = await pageOf(guest);
  await allCaughtUp();
  await skipMonths();
  expect(await cachedIds()).not.toContain(id);
  expect(await pageOf(guest)).toMatchObject({ changeDeadline, terms: { steps: terms.steps } });
  const { open } = bodyOf(await asStaff("GET", `/takings/day?date=${TUESDAY}&timezone=UTC`));
  expect(open).toMatchObject([{ reference: guest.reference, standing: "shut_out" }]);
  expect(bodyOf(await atDesk(guest, "no-show")).booking.account.owedMinor).toBe(0);
});

test("a class of long ago is called off under one closure, which an undo lifts", async () => {
  const service = await makeClass();
  const guest = await book(service, TEN);
  await skipMonths();
  const before = await listedIds();
  const answer = bodyOf(await callOff(service));
  expect(actionsFor(answer, [guest])).toEqual(["cancelled"]);
  bodyOf(await callOff(service));
  await settleJobs();
  expect(await listedIds()).toHaveLength(before.length + 1);
  await undo(answer);
  expect(await listedIds()).toEqual(before);
});

test("neither the catalog nor a look at an old day scans the closures", async () => {
  const queries = [];
  const db = { batch: (all) => env.DB.batch(all), prepare: (sql) => queries.push(sql) && env.DB.prepare(sql) };
  await catalogDuring(db, await loadCatalog(db), { fromMs: 0, toMs: DAY_MS });
  const own = queries.filter((sql) => sql.includes("FROM blackouts"));
  expect(own).toHaveLength(2);
  for (const sql of own) {
    const plan = await readRows(`EXPLAIN QUERY PLAN ${sql}`, ...(sql.includes("?4") ? ["", "", "", ""] : [""]));
    expect(plan.map(({ detail }) => detail).join("\n")).not.toMatch(/SCAN blackouts/);
  }
});

test("a backup keeps old closures, and one of them alone makes an instance too full to restore into", async () => {
  const { id } = await close(HOUR);
  await allCaughtUp();
  await restoreAfresh();
  expect(await listedIds()).toContain(id);

  const [header] = await backUp();
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  await close(HOUR);
  expect(outcomeOf(await asStaff("POST", "/restore/begin", header))).toBe("invalid_transition");
});
