import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { at, book, daily, makeService, move, TUESDAY, tryBooking, WEDNESDAY } from "../testing/bookings.ts";
import { bodyOf, outcomeOf } from "../testing/client.ts";
import { caughtUp, claimantsAt, dayNamed, eventually, inside } from "../testing/objects.ts";
import { atDesk, makePerson } from "../testing/resources.ts";
import { holdBackLapses, skipSeconds, statusOf } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const QUARTER_HOURLY = { rules: daily({ intervalMinutes: 15 }) };
const STRICT = { ...QUARTER_HOURLY, checkInGraceMinutes: 10 };

const skipTo = (date, time) => skipSeconds((Date.parse(at(date, time)) - Date.now()) / 1000);

/** Booked for Tuesday at ten, and moved if `date` is another day. */
async function bookFor(service, date) {
  const booking = await book(service, at(TUESDAY, "10:00"));
  if (date !== TUESDAY) bodyOf(await move(booking, at(date, "10:00")));
  return booking;
}

test.each([TUESDAY, WEDNESDAY])("the alarm ends a no-show on %s that nobody asks about", async (date) => {
  const service = await makeService(STRICT);
  const booking = await bookFor(service, date);
  const [home, day] = [await dayNamed(service, TUESDAY), await dayNamed(service, date)];
  await caughtUp(home);
  expect(await claimantsAt(day)).toEqual([booking.reference]);
  const alarmAtMs = await inside(home, (_, state) => state.storage.getAlarm());
  expect(alarmAtMs).toBeLessThanOrEqual(Date.parse(at(date, "10:10")));
  skipTo(date, "10:10");
  await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
  await eventually(async () => expect(await claimantsAt(day)).toEqual([]));
  expect(await statusOf(booking)).toBe("expired");
});

test.each([
  ["time", TUESDAY],
  ["time", WEDNESDAY],
  ["person", TUESDAY],
  ["person", WEDNESDAY],
])("without the alarm, a no-show's %s on %s is free once the grace period ends", async (what, date) => {
  holdBackLapses();
  const staff = what === "person" ? [await makePerson()] : [];
  const service = await makeService({ ...STRICT, staff });
  const rival = what === "person" ? await makeService({ ...QUARTER_HOURLY, staff }) : service;
  const booking = await bookFor(service, date);
  skipTo(date, "10:09");
  expect(outcomeOf(await tryBooking(rival, at(date, "10:15")))).toBe("slot_unavailable");
  skipTo(date, "10:10");
  expect(outcomeOf(await tryBooking(rival, at(date, "10:15")))).toBe(201);
  expect(outcomeOf(await atDesk(booking, "check-in"))).toBe("invalid_transition");
  expect(await statusOf(booking)).toBe("expired");
});

test.each([TUESDAY, WEDNESDAY])("a guest who checked in on %s keeps the place", async (date) => {
  const service = await makeService(STRICT);
  const booking = await bookFor(service, date);
  skipTo(date, "10:09");
  bodyOf(await atDesk(booking, "check-in"));
  skipTo(date, "10:12");
  expect(outcomeOf(await tryBooking(service, at(date, "10:15")))).toBe("slot_unavailable");
  expect(await statusOf(booking)).toBe("confirmed");
});
