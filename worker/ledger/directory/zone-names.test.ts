import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { isSameZone } from "../../../domain/core/time/zones.ts";
import { restoreAfresh } from "../../operations/backup/testing/records.ts";
import { directory } from "../../platform/stubs.ts";
import {
  at,
  book,
  cancel,
  makeService,
  move,
  SETTINGS,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences } from "../../testing/ledger.ts";

test.each([
  ["Europe/Kiev", "Europe/Kyiv", true],
  ["Asia/Kolkata", "Asia/Calcutta", true],
  ["Asia/Saigon", "Asia/Ho_Chi_Minh", true],
  ["America/Godthab", "America/Nuuk", true],
  ["UTC", "Etc/UTC", true],
  ["US/Eastern", "America/New_York", true],
  ["Europe/Oslo", "Europe/Berlin", false],
  ["Asia/Tokyo", "Etc/GMT-9", false],
  ["No/Where", "Else/Where", false],
])("in the server's runtime, %s and %s are one zone: %s", (a, b, expected) => {
  expect(isSameZone(a, b)).toBe(expected);
});

test("just after a change of zone, a first booking may be placed under any name of the new one", async () => {
  expect(await directory(env).allowZoneChange(900, "Europe/Kiev")).toBe(true);
  expect(await directory(env).enter(`day/900/${TUESDAY}`, "Europe/Berlin")).toBe(false);
  expect(await directory(env).enter(`day/900/${TUESDAY}`, "Europe/Kyiv")).toBe(true);
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
});

test("bookings under a zone's old and new names exclude each other, move, verify and are restored", async () => {
  const service = await makeService({ timezone: "Europe/Kiev" });
  const setZone = (timezone) => asStaff("PUT", `/services/${service}`, { ...SETTINGS, timezone });
  const [first, second, third] = [at(TUESDAY, "07:00"), at(TUESDAY, "09:00"), at(WEDNESDAY, "07:00")];
  const older = await book(service, first);
  expect(bodyOf(await setZone("Europe/Kyiv")).service.timezone).toBe("Europe/Kyiv");
  expect((await setZone("Europe/Helsinki")).status).toBe(422);
  expect((await tryBooking(service, first)).status).toBe(409);
  const newer = await book(service, second);
  bodyOf(await move(older, third));
  bodyOf(await move(newer, first));
  await allCaughtUp();
  expect(await differences()).toEqual([]);

  await restoreAfresh();
  await allCaughtUp();
  expect(await differences()).toEqual([]);
  expect((await tryBooking(service, third)).status).toBe(409);
  bodyOf(await cancel(older));
  expect(outcomeOf(await tryBooking(service, third))).toBe(201);
});
