import { afterEach, describe, expect, test, vi } from "vitest";
import { at, book, cancel, daily, makeService, TUESDAY, tryBooking, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { mockMail } from "../../testing/ledger.ts";
import { caughtUp, claimantsAt, dayNamed, eventually } from "../../testing/objects.ts";
import { makePerson } from "../../testing/resources.ts";
import { hold, holdBackLapses, queue, skipSeconds, statusOf } from "../../testing/waiting.ts";
import { Lapses } from "./lapses.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const NIGHT = { duration: { default: 120 }, rules: daily({ start: "22:00", end: "04:00", intervalMinutes: 60 }) };

/** Each takes a hold, and returns what a rival asks for. */
const RIVALS = {
  async "of the same service"() {
    const service = await makeService();
    await hold(service, TEN);
    return [service, TEN];
  },
  async "of another service that shares the person"() {
    const staff = [await makePerson()];
    await hold(await makeService({ staff }), TEN);
    return [await makeService({ staff }), TEN];
  },
  async "on the day that an overnight hold reaches into"() {
    const service = await makeService(NIGHT);
    await hold(service, at(TUESDAY, "23:00"));
    return [service, at(WEDNESDAY, "00:00")];
  },
};

describe.each(Object.entries(RIVALS))("with the alarm held back, a rival %s", (_, prepare) => {
  async function beforeAndAfter() {
    holdBackLapses();
    const wish = await prepare();
    skipSeconds(240);
    const before = await tryBooking(...wish);
    skipSeconds(60);
    return [before, await tryBooking(...wish)].map(outcomeOf);
  }

  test("gets the place once the hold's time is up", async () => {
    expect(await beforeAndAfter()).toEqual(["slot_unavailable", 201]);
  });

  test("control: does not, where keepers leave it to the alarm", async () => {
    vi.spyOn(Lapses.prototype, "catchUp").mockResolvedValue();
    expect(await beforeAndAfter()).toEqual(["slot_unavailable", "slot_unavailable"]);
  });
});

test("the alarm ends a hold that nobody asks about", async () => {
  const service = await makeService({ holdSeconds: 2 });
  const held = await hold(service, TEN);
  const day = await dayNamed(service, TUESDAY);
  await eventually(async () => expect(await claimantsAt(day)).toEqual([]));
  expect(await statusOf(held)).toBe("expired");
});

test("a hold is used once, and its booking outlives the hold's time", async () => {
  const service = await makeService({ staff: [await makePerson()] });
  const held = await hold(service, TEN);
  const submit = () => tryBooking(service, TEN, { hold: { reference: held.reference, token: held.token } });
  expect((await Promise.all([submit(), submit()])).map(outcomeOf).sort()).toEqual([201, "invalid_transition"]);
  skipSeconds(301);
  expect(outcomeOf(await tryBooking(service, TEN))).toBe("slot_unavailable");
  expect(await statusOf(held)).toBe("confirmed");
});

test.each([
  ["books while nobody waits", false, 201],
  ["gives way to a waiter", true, "slot_unavailable"],
])("a lapsed hold %s", async (_, hasWaiter, outcome) => {
  const service = await makeService({ waitlist: true });
  const { reference, token } = await hold(service, TEN);
  if (hasWaiter) await queue(service, TEN);
  skipSeconds(301);
  expect(outcomeOf(await tryBooking(service, TEN, { hold: { reference, token } }))).toBe(outcome);
});

test("released and lapsed holds send no mail and are in no list", async () => {
  const send = mockMail();
  const service = await makeService();
  const [released, lapsed] = [await hold(service, TEN), await hold(service, at(TUESDAY, "11:00"))];
  bodyOf(await cancel(released));
  skipSeconds(301);
  const booked = await book(service, TEN);
  await caughtUp(await dayNamed(service, TUESDAY));

  const mail = JSON.stringify(send.mock.calls);
  expect([released, lapsed, booked].map(({ reference }) => mail.includes(reference))).toEqual([false, false, true]);
  const listed = async (filter) =>
    bodyOf(await asStaff("GET", `/bookings?service=${service}${filter}`)).bookings.map(({ reference }) => reference);
  expect(await Promise.all(["", "&status=cancelled", "&status=expired"].map(listed))).toEqual([
    [booked.reference],
    [],
    [],
  ]);
});
