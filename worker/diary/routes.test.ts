import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { customerOf, newGuest, on } from "../customers/testing/customers.ts";
import { at, book, cancel, daily, makeService, THURSDAY, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { caughtUp, dayNamed, eventually, readRows } from "../testing/objects.ts";
import { makePerson } from "../testing/resources.ts";
import { hold } from "../testing/waiting.ts";

const read = async (path, query) => bodyOf(await asStaff("GET", `${path}?${new URLSearchParams(query)}`));
const calendar = (query) => read("/calendar", { timezone: "UTC", ...query });
const daysOf = async (slug, query) => (await calendar(query)).lanes.find((lane) => lane.slug === slug).days;
const span = (date, from, to) => ({ fromMs: Date.parse(at(date, from)), toMs: Date.parse(at(date, to)) });
const act = async ({ reference }, action, body = {}) =>
  bodyOf(await asStaff("POST", `/bookings/${reference}/${action}`, body));
const projected = async (service, date) => caughtUp(await dayNamed(service, date));

/** Fills the read table with copies of a booking, each some minutes after the last. */
async function multiply({ reference }, copies, stepMinutes) {
  const shifted = (column) => `strftime('%Y-%m-%dT%H:%M:%fZ', ${column}, (n * ${stepMinutes}) || ' minutes')`;
  const changed = { id: "id || n", starts_at: shifted("starts_at"), ends_at: shifted("ends_at") };
  const columns = Object.keys((await readRows("SELECT * FROM bookings LIMIT 1"))[0]);
  await env.DB.prepare(
    `WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < ?)
     INSERT INTO bookings SELECT ${columns.map((name) => changed[name] ?? name)} FROM bookings, copies WHERE id = ?`,
  )
    .bind(copies, reference)
    .run();
}

test("a guest's hold is listed apart, and changes nothing else in the answer", async () => {
  const service = await makeService();
  const [before] = await daysOf(service, { date: TUESDAY });
  await hold(service, at(TUESDAY, "10:00"));
  await projected(service, TUESDAY);
  const holds = [expect.objectContaining({ ...span(TUESDAY, "10:00", "11:00"), service, seats: 1 })];
  expect(await daysOf(service, { date: TUESDAY })).toEqual([{ ...before, holds }]);
});

test("a day has its hours, closures, live bookings and occupancy", async () => {
  const service = await makeService({ rules: daily({ capacity: 2 }), requiresConfirmation: true });
  for (const name of ["Sample A", "Sample B"]) await book(service, at(TUESDAY, "09:00"), { name });
  await cancel(await book(service, at(TUESDAY, "10:00")));
  const lunch = { service, startsAt: at(TUESDAY, "12:00"), endsAt: at(TUESDAY, "13:00"), reason: "Lunch" };
  bodyOf(await asStaff("POST", "/blackouts", lunch));
  await projected(service, TUESDAY);

  const [day] = await daysOf(service, { date: TUESDAY });
  expect(day).toMatchObject({
    open: [span(TUESDAY, "09:00", "12:00"), span(TUESDAY, "13:00", "17:00")],
    closures: [{ ...span(TUESDAY, "12:00", "13:00"), reason: "Lunch" }],
    bookedMinutes: 120,
    offeredMinutes: 7 * 60 * 2,
  });
  expect(day.blocks.map(({ guest }) => `${guest.name} ${guest.status}`).sort()).toEqual([
    "Sample A pending",
    "Sample B pending",
  ]);
  // It has no person or room, and must not vanish when the lanes are those.
  expect((await daysOf(service, { date: TUESDAY, by: "resource" }))[0].blocks).toHaveLength(2);
});

test("a class is one block, and takes its teacher and room once", async () => {
  for (const [slug, kind] of Object.entries({ teacher: "staff", hall: "room" })) {
    bodyOf(await asStaff("PUT", `/resources/${slug}`, { name: slug, kind, timezone: "UTC" }));
  }
  const needs = { staff: ["teacher"], resources: ["hall"] };
  const service = await makeService({
    ...needs,
    capacityUnit: "seats",
    attendees: { max: 4 },
    rules: daily({ capacity: 10 }),
  });
  for (const attendees of [1, 3]) await book(service, at(TUESDAY, "09:00"), { attendees });
  await projected(service, TUESDAY);

  for (const slug of ["teacher", "hall"]) {
    expect(await daysOf(slug, { date: TUESDAY, by: "resource" })).toMatchObject([
      { bookedMinutes: 60, offeredMinutes: 480, blocks: [{ bookings: 2, seats: 4, capacity: 10, guest: null }] },
    ]);
  }
  const times = { startsAt: at(TUESDAY, "09:00"), endsAt: at(TUESDAY, "10:00") };
  expect((await read("/calendar/guests", { service, staff: "teacher", ...times })).bookings).toHaveLength(2);
});

test("a block has its own guests' alerts, and those of whoever was merged with them", async () => {
  const single = await makeService({ rules: daily({ capacity: 2 }) });
  const course = await makeService({ capacityUnit: "seats", rules: daily({ capacity: 10 }) });
  const guest = async (service, time) => {
    const booking = await book(service, at(TUESDAY, time), newGuest());
    return { ...booking, id: await customerOf(booking) };
  };
  const alert = ({ id }, text) => on(id, "notes", { text, isAlert: true });
  const [own, plain] = [await guest(single, "09:00"), await guest(single, "09:00")];
  const [remaining, mergedIn] = [await guest(course, "09:00"), await guest(course, "10:00")];
  const [classmate, leaver] = [await guest(course, "09:00"), await guest(course, "11:00")];
  const [lone, loneTwin] = [await guest(course, "12:00"), await guest(course, "13:00")];
  await alert(own, "Dye");
  await on(plain.id, "notes", { text: "Likes tea" });
  await alert(mergedIn, "Knee");
  await on(remaining.id, "merge", { other: mergedIn.id });
  await alert(lone, "Wrist");
  await on(lone.id, "merge", { other: loneTwin.id });
  await alert(classmate, "Asthma");
  await alert(leaver, "Back");
  await cancel(leaver);
  await allCaughtUp();

  const blocksOf = async (service) => (await daysOf(service, { date: TUESDAY }))[0].blocks;
  expect(Object.fromEntries((await blocksOf(single)).map(({ key, alerts }) => [key, alerts]))).toEqual({
    [own.reference]: ["Dye"],
    [plain.reference]: [],
  });
  expect((await blocksOf(course)).map(({ alerts }) => alerts.toSorted())).toEqual([
    ["Asthma", "Knee"],
    ["Knee"],
    ["Wrist"],
    ["Wrist"],
  ]);
});

test("a block says who has arrived and what is left to pay, and a no-show stays without taking its time", async () => {
  const price = { amountMinor: 4000, currency: "USD" };
  const service = await makeService({ price, rules: daily({ start: "00:00", end: "24:00", capacity: 2 }) });
  const startsAt = new Date(Date.now() - 60_000).toISOString().replace(/:\d\d\.\d+/, ":00");
  const walkIn = async (name) =>
    bodyOf(await asStaff("POST", "/bookings", { service, startsAt, name, offGrid: true })).booking;
  const [came, missed] = [await walkIn("Sample Came"), await walkIn("Sample Missed")];
  await act(came, "check-in");
  await act(came, "payments", { amountMinor: 1500 });
  await act(missed, "no-show");
  await allCaughtUp();

  const [day] = await daysOf(service, { date: startsAt.slice(0, 10) });
  const account = { currency: "USD", paidMinor: 1500, balanceMinor: 2500 };
  expect(day.blocks).toMatchObject([
    { key: came.reference, owing: 1, guest: { isCheckedIn: true, canMove: true, account } },
  ]);
  expect(day.noShows).toMatchObject([{ key: missed.reference, guest: { isNoShow: true, canMove: false } }]);
  expect(day.bookedMinutes).toBeLessThanOrEqual(60);
});

test("a closure has its id, and strands only the booking that it covers", async () => {
  const service = await makeService();
  for (const time of ["09:00", "12:00"]) await book(service, at(TUESDAY, time));
  const lunch = { service, startsAt: at(TUESDAY, "12:30"), endsAt: at(TUESDAY, "13:30") };
  const { blackout } = bodyOf(await asStaff("POST", "/blackouts", lunch));
  await projected(service, TUESDAY);

  const [day] = await daysOf(service, { date: TUESDAY });
  expect(day.closures).toMatchObject([{ id: blackout.id }]);
  expect(day.blocks.map(({ misfit }) => misfit)).toEqual([null, "blacked_out"]);
  expect([day.bookedMinutes, day.outsideMinutes]).toEqual([120, 30]);
});

test("a class counts its line, and only its roll lists it", async () => {
  const service = await makeService({ capacityUnit: "seats", waitlist: true, rules: daily({ capacity: 1 }) });
  const { startsAt, endsAt } = await book(service, at(TUESDAY, "09:00"));
  bodyOf(await asStaff("POST", "/waitlist", { service, startsAt, name: "Sample Waiter", email: "waiter@example.com" }));
  await projected(service, TUESDAY);

  expect((await daysOf(service, { date: TUESDAY }))[0].blocks).toMatchObject([{ seats: 1, waiting: 1, arrived: 0 }]);
  const statuses = async (more) =>
    (await read("/calendar/guests", { service, startsAt, endsAt, ...more })).bookings.map(({ status }) => status);
  expect(await statuses()).toEqual(["confirmed"]);
  expect(await statuses({ list: "roll" })).toEqual(["confirmed", "waitlisted"]);
});

test("with asOf a booking is drawn where it then stood", async () => {
  const service = await makeService();
  const booking = await book(service, at(TUESDAY, "09:00"));
  await scheduler.wait(5);
  await act(booking, "reschedule", { startsAt: at(WEDNESDAY, "11:00") });
  await allCaughtUp();

  const blocksAsOf = async (more) => (await daysOf(service, { date: TUESDAY, ...more }))[0].blocks;
  expect(await blocksAsOf({})).toEqual([]);
  expect(await blocksAsOf({ asOf: booking.createdAt })).toMatchObject([
    { key: booking.reference, ...span(TUESDAY, "09:00", "10:00") },
  ]);
  expect(await blocksAsOf({ asOf: new Date(Date.parse(booking.createdAt) - 1).toISOString() })).toEqual([]);
});

test("with asOf blocks that start together are in the same order as now", async () => {
  const staff = [await makePerson(), await makePerson()].sort();
  const service = await makeService({ staff });
  for (const person of staff.toReversed()) {
    await book(service, at(TUESDAY, "09:00"), { staff: person });
    await scheduler.wait(5);
  }
  await allCaughtUp();

  for (const more of [{}, { asOf: new Date().toISOString() }]) {
    const [{ blocks }] = await daysOf(service, { date: TUESDAY, ...more });
    expect(blocks.map((block) => block.staff)).toEqual(staff);
  }
});

test("with asOf an earlier guest does not get the alerts of whom the booking was handed on to", async () => {
  const service = await makeService();
  const booking = await book(service, at(TUESDAY, "09:00"), newGuest());
  await scheduler.wait(5);
  const handed = (await act(booking, "details", { ...newGuest(), isHandover: true })).booking;
  await on(await customerOf(booking), "notes", { text: "Dye", isAlert: true });
  await allCaughtUp();

  const alertsAsOf = async (asOf) => (await daysOf(service, { date: TUESDAY, asOf }))[0].blocks[0].alerts;
  await eventually(async () => expect(await alertsAsOf(handed.updatedAt)).toHaveLength(1));
  expect(await alertsAsOf(booking.createdAt)).toEqual([]);
});

test("an overnight booking counts on both days, of which the second has 25 hours", async () => {
  const timezone = "Europe/Berlin";
  const service = await makeService({
    timezone,
    duration: { default: 360 },
    rules: daily({ start: "22:00", end: "06:00" }),
  });
  await book(service, "2038-10-30T22:00:00+02:00");
  await projected(service, "2038-10-30");

  const week = await daysOf(service, { date: "2038-10-27", view: "week", timezone });
  expect(week.map((day) => day.bookedMinutes / 60)).toEqual([0, 0, 0, 0, 0, 2, 4]);
  expect(week.map((day) => day.offeredMinutes / 60)).toEqual([8, 8, 8, 8, 8, 8, 9]);
  expect((await daysOf(service, { date: "2038-10-31", timezone }))[0].blocks).toHaveLength(1);
});

test("10,000 seats are one block, whose guest list says that it is cut", async () => {
  const service = await makeService({ capacityUnit: "seats", rules: daily({ capacity: 10_000 }) });
  const first = await book(service, at(WEDNESDAY, "09:00"));
  await projected(service, WEDNESDAY);
  await multiply(first, 9999, 0);

  expect((await daysOf(service, { date: WEDNESDAY }))[0].blocks).toMatchObject([{ seats: 10_000, capacity: 10_000 }]);
  const guests = await read("/calendar/guests", { service, startsAt: first.startsAt, endsAt: first.endsAt });
  expect([guests.bookings.length, guests.isComplete]).toEqual([200, false]);
});

test("more appointments than can be drawn are cut, and the answer says so", async () => {
  const service = await makeService();
  const first = await book(service, at(THURSDAY, "09:00"));
  await projected(service, THURSDAY);
  await multiply(first, 2100, 1);

  expect((await calendar({ date: THURSDAY })).isComplete).toBe(true);
  expect((await calendar({ date: THURSDAY, view: "week" })).isComplete).toBe(false);
});

test.each([
  ["date", "2038-02-30"],
  ["timezone", "Nowhere/City"],
  ["view", "year"],
  ["by", "colour"],
  ["asOf", "yesterday"],
])("a bad %s is named", async (parameter, value) => {
  const { body } = await asStaff("GET", `/calendar?${parameter}=${value}`);
  expect(body.errors[0].source).toEqual({ parameter });
});
