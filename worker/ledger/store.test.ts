import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { homePrefix } from "../../domain/booking/reference.ts";
import { keeperOf } from "../../domain/schedule/keepers.ts";
import { directory } from "../objects/stubs.ts";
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
