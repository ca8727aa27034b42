import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { homePrefix } from "../../domain/core/reference.ts";
import { keeperOf } from "../../domain/schedule/keepers.ts";
import { sqlOf } from "../objects/sql.ts";
import { directory } from "../platform/stubs.ts";
import {
  at,
  book,
  cancel,
  freeStarts,
  makeService,
  move,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../testing/bookings.ts";
import { outcomeOf } from "../testing/client.ts";
import { caughtUp, dayNamed, inside, storedRows } from "../testing/objects.ts";
import { SERVICE_DAY_SCHEMA } from "./schema.ts";
import { Store } from "./store.ts";

const tablesOf = (name) =>
  inside(name, (_, { storage }) => storage.sql.exec("SELECT name FROM sqlite_master").toArray());

test("browsing, a mistyped reference and refusals leave a day unstored", async () => {
  const service = await makeService();
  const [home, untouched] = [await dayNamed(service, TUESDAY), await dayNamed(service, WEDNESDAY)];
  const booking = await book(service, at(TUESDAY, "10:00"));
  expect(await freeStarts(service, WEDNESDAY)).toHaveLength(8);
  expect(outcomeOf(await tryBooking(service, at(WEDNESDAY, "03:00")))).toBe("slot_unavailable");
  expect(outcomeOf(await move(booking, at(WEDNESDAY, "03:00")))).toBe("slot_unavailable");
  expect(outcomeOf(await cancel({ ...booking, reference: `${homePrefix(keeperOf(untouched))}000000` }))).toBe(
    "not_found",
  );

  expect(await tablesOf(untouched)).toEqual([]);
  expect(await inside(untouched, (_, { storage }) => storage.getAlarm())).toBeNull();
  expect(await tablesOf(home)).toContainEqual({ name: "booking_events" });
  expect(await directory(env).list(`day/${keeperOf(home).serviceId}/`, "", 10)).toEqual([home]);
});

test("refusing a taken slot writes no row", async () => {
  const service = await makeService();
  const home = await dayNamed(service, TUESDAY);
  await book(service, at(TUESDAY, "10:00"));
  await caughtUp(home);
  const changes = () => storedRows(home, "SELECT total_changes() AS count");
  const before = await changes();
  expect(before[0].count).toBeGreaterThan(0);
  expect(outcomeOf(await tryBooking(service, at(TUESDAY, "10:00"), { key: "late" }))).toBe("slot_unavailable");
  expect(await changes()).toEqual(before);
});

const FIRST = ["CREATE TABLE samples (a)", "INSERT INTO samples VALUES (1)"];
const SECOND = [...FIRST, "ALTER TABLE samples ADD COLUMN b DEFAULT 2"];
const withSql = (name, work) => inside(name, (_, state) => work(sqlOf(state)));

test("an object migrates once when it wakes, keeps its rows, and refuses an older release", () =>
  withSql("day/8000/1", (sql) => {
    new Store(sql, { sample: FIRST }).create();
    new Store(sql, { sample: SECOND });
    expect(new Store(sql, { sample: SECOND }).rows("SELECT * FROM samples")).toEqual([{ a: 1, b: 2 }]);
    expect(() => new Store(sql, { sample: FIRST })).toThrow("from a newer release");
  }));

test("a migration that fails changes nothing", () =>
  withSql("day/8000/2", (sql) => {
    new Store(sql, { sample: FIRST }).create();
    expect(() => new Store(sql, { sample: [...SECOND, "DROP TABLE missing"] })).toThrow("no such table");
    expect(new Store(sql, { sample: FIRST }).rows("SELECT * FROM samples")).toEqual([{ a: 1 }]);
  }));

test("a home of any earlier version ends with the tables of a new one", async () => {
  const { keeper, home } = SERVICE_DAY_SCHEMA;
  const migratedFrom = (version) =>
    withSql(`day/8001/${version}`, (sql) => {
      new Store(sql, { keeper, home: home.slice(0, version) }).create();
      return new Store(sql, SERVICE_DAY_SCHEMA).rows("SELECT name, sql FROM sqlite_master ORDER BY name");
    });
  const current = await migratedFrom(home.length);
  expect(current.map(({ name }) => name)).toContain("booking_events");
  for (const version of home.keys()) expect(await migratedFrom(version)).toEqual(current);
});
