import { afterEach, expect, test, vi } from "vitest";
import {
  at,
  book,
  cancel,
  daily,
  detailOf,
  freeStarts,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { outcomeOf } from "../../testing/client.ts";
import { claimantsAt, dayNamed } from "../../testing/objects.ts";
import { ClaimBook } from "../claims/claim-book.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

/** Everyone asks at once. Returns how many won; the others must have been told that the slot is gone. */
async function winnersOf(requests) {
  const outcomes = (await Promise.all(requests)).map(outcomeOf);
  const losses = outcomes.filter((outcome) => typeof outcome === "string");
  expect(losses.filter((code) => code !== "slot_unavailable")).toEqual([]);
  return outcomes.length - losses.length;
}

async function rush(settings, starts, guests = 24, fields = {}) {
  const service = await makeService(settings);
  return winnersOf(Array.from({ length: guests }, (_, n) => tryBooking(service, starts[n % starts.length], fields)));
}

const RACES = {
  "one slot": () => rush({}, [TEN]),
  "partly overlapping slots": () =>
    rush({ rules: daily({ intervalMinutes: 15 }) }, [TEN, at(TUESDAY, "10:15"), at(TUESDAY, "10:45")]),
  "slots that overlap across midnight": () =>
    rush({ rules: daily({ start: "22:00", end: "03:00", intervalMinutes: 30 }) }, [
      at(TUESDAY, "23:30"),
      at(WEDNESDAY, "00:00"),
    ]),
  "one slot, moving in from other days": async () => {
    const service = await makeService();
    const starts = [WEDNESDAY, THURSDAY].flatMap((date) => [at(date, "09:00"), at(date, "10:00"), at(date, "11:00")]);
    const movers = await Promise.all(starts.map((start) => book(service, start)));
    return winnersOf(movers.map((mover) => move(mover, TEN)));
  },
};

test.each(Object.keys(RACES))("a race for %s has one winner", async (race) => {
  expect(await RACES[race]()).toBe(1);
});

test.each(Object.keys(RACES))("control: a race for %s oversells when keepers overlook their claims", async (race) => {
  vi.spyOn(ClaimBook.prototype, "usage").mockReturnValue([]);
  expect(await RACES[race]()).toBeGreaterThan(1);
});

test("500 guests racing for one slot get one booking", async () => {
  expect(await rush({}, [TEN], 500)).toBe(1);
});

test("parties of three fill ten seats three times", async () => {
  const settings = { capacityUnit: "seats", attendees: { min: 1, max: 4 }, rules: daily({ capacity: 10 }) };
  expect(await rush(settings, [TEN], 24, { attendees: 3 })).toBe(3);
});

test("opposite moves between two days all go through", async () => {
  const service = await makeService();
  const trips = ["09", "11", "13", "15"].flatMap((hour) => [
    [at(TUESDAY, `${hour}:00`), at(WEDNESDAY, `${Number(hour) + 1}:00`)],
    [at(WEDNESDAY, `${hour}:00`), at(TUESDAY, `${Number(hour) + 1}:00`)],
  ]);
  const bookings = await Promise.all(trips.map(([from]) => book(service, from)));
  expect(await winnersOf(bookings.map((booking, n) => move(booking, trips[n][1])))).toBe(8);
  for (const date of [TUESDAY, WEDNESDAY]) {
    expect(await freeStarts(service, date)).toEqual(["09:00", "11:00", "13:00", "15:00"].map((time) => at(date, time)));
  }
});

test("two bookings that want each other's slot both stay", async () => {
  const service = await makeService();
  const [one, other] = [await book(service, TEN), await book(service, at(WEDNESDAY, "10:00"))];
  expect(await winnersOf([move(one, other.startsAt), move(other, one.startsAt)])).toBe(0);
  expect(await claimantsAt(await dayNamed(service, TUESDAY))).toEqual([one.reference]);
  expect(await claimantsAt(await dayNamed(service, WEDNESDAY))).toEqual([other.reference]);
});

test("a cancellation that races with moves leaves no claim", async () => {
  const service = await makeService();
  const booking = await book(service, TEN);
  await Promise.all([move(booking, at(WEDNESDAY, "10:00")), cancel(booking), move(booking, at(THURSDAY, "10:00"))]);
  expect((await detailOf(booking)).booking.status).toBe("cancelled");
  for (const date of [TUESDAY, WEDNESDAY, THURSDAY])
    expect(await claimantsAt(await dayNamed(service, date))).toEqual([]);
});
