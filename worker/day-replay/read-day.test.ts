import { env } from "cloudflare:workers";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { REPLAY_LIMITS } from "../../domain/day-replay/limits.ts";
import { SERVICE_DAY_SCHEMA } from "../ledger/schema.ts";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { at, book, cancel, daily, detailOf, makeService, move, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../testing/ledger.ts";
import { crash, dayNamed, inside, readRows } from "../testing/objects.ts";
import { makePeople, makeRoom } from "../testing/resources.ts";
import { addMember } from "../testing/team.ts";
import { accept, becomes, hold, queue } from "../testing/waiting.ts";
import { act, changesOf, dayOf, mark, read } from "./testing/replay.ts";

const [TEN, ELEVEN, NOON] = ["10:00", "11:00", "12:00"].map((time) => at(TUESDAY, time));
const PRICE = { amountMinor: 4000, currency: "EUR" };
const RELEASED_LIMITS = { ...REPLAY_LIMITS };
const nora = {};

beforeAll(async () => {
  Object.assign(nora, await addMember("staff", { name: "Nora Sample" }));
});
afterEach(() => {
  vi.restoreAllMocks();
  Object.assign(REPLAY_LIMITS, RELEASED_LIMITS);
});

const erase = async (email) => bodyOf(await asStaff("POST", "/erasures", { email }));
const fieldsOf = (bookings, ...names) => bookings.map((booking) => names.map((name) => booking[name]));
const staysAt = async (instant, column) => (await read("/slot", { at: instant, ...column })).stays;

test("at every instant of a booking's life, the day has it exactly as its own replay does", async () => {
  const [ann, ben] = await makePeople(2);
  const questions = [{ key: "colour", label: "Colour", type: "text" }];
  const cut = await makeService({ staff: [ann, ben], price: PRICE, questions });
  const dye = await makeService({ staff: [ann, ben], price: PRICE, duration: { default: 120 } });
  const booking = await book(cut, TEN, { staff: ann, answers: { colour: "Red" }, utm: { source: "flyer" } });
  await act(nora, booking, "reschedule", { startsAt: ELEVEN, staff: ben });
  await act(nora, booking, "details", { name: "Sample Guest", email: "guest@example.com", phone: "+49 30 5550100" });
  await act(nora, booking, "payments", { amountMinor: 1000, method: "cash" });
  await act(nora, booking, "reschedule", { startsAt: ELEVEN, service: dye });
  const { revision } = await act(nora, booking, "reschedule", { startsAt: at(WEDNESDAY, "11:00") });
  await act(nora, booking, "undo", { revision });
  await act(nora, booking, "cancel");
  await act(nora, booking, "reinstate");
  await allCaughtUp();

  const { events, states } = await detailOf(booking);
  const instants = [...new Set(events.map((event) => event.at))];
  expect(instants.length).toBeGreaterThanOrEqual(9);
  for (const asOf of instants) {
    const state = states[events.findLastIndex((event) => event.at === asOf)];
    for (const date of [TUESDAY, WEDNESDAY])
      for (const service of [cut, dye])
        expect(await dayOf(service, asOf, date), `${asOf} ${date}`).toEqual(
          state.service === service && state.startsAt.startsWith(date) ? [state] : [],
        );
  }
  expect(await dayOf(cut, new Date(Date.parse(instants[0]) - 1).toISOString())).toEqual([]);
  expect(await dayOf(dye)).toEqual([states.at(-1)]);
});

test("a day is the caller's, by start, and has what runs into it from the day before", async () => {
  const rules = daily({ start: "00:00", end: "24:00" });
  const service = await makeService({ rules });
  const [late, early] = [await book(service, at(TUESDAY, "23:00")), await book(service, at(TUESDAY, "18:00"))];
  const on = async (date, zone) => (await dayOf(service, undefined, date, zone)).map(({ reference }) => reference);
  expect(await on(TUESDAY, "UTC")).toEqual([early.reference, late.reference]);
  expect(await on(WEDNESDAY, "UTC")).toEqual([]);
  // Midnight in Kolkata is 18:30 in UTC.
  expect(await on(TUESDAY, "Asia/Kolkata")).toEqual([early.reference]);
  expect(await on(WEDNESDAY, "Asia/Kolkata")).toEqual([early.reference, late.reference]);
});

test("a day's changes say what, who and when, up to a booking's leaving and from its return", async () => {
  const service = await makeService({ price: PRICE });
  const booking = await book(service, TEN);
  await act(nora, booking, "payments", { amountMinor: 1500, method: "card" });
  await mark();
  bodyOf(await move(booking, at(WEDNESDAY, "10:00")));
  await act(nora, booking, "notes", { text: "Made while it lay on Wednesday" });
  const { revision } = await act(nora, booking, "reschedule", { startsAt: NOON });
  await act(nora, booking, "undo", { revision });
  const staff = { type: "staff", name: "Nora Sample" };
  expect(await changesOf(service)).toMatchObject([
    {
      types: ["created"],
      actor: { type: "guest" },
      before: null,
      after: { status: "confirmed", name: "Sample Guest" },
    },
    { types: ["paid"], actor: staff, money: { amountMinor: 1500, currency: "EUR" } },
    { types: ["rescheduled"], before: { startsAt: TEN }, after: { startsAt: at(WEDNESDAY, "10:00") } },
    { types: ["rescheduled"], actor: staff, isUndo: false, after: { startsAt: NOON } },
    { actor: staff, isUndo: true, before: { startsAt: NOON } },
  ]);
});

test("a handover shows each guest in their time, until the earlier one is erased", async () => {
  const service = await makeService();
  const first = { name: "Ada Earlier", email: "ada@example.com", note: "Ada's note", utm: { content: "ada-link" } };
  const booking = await book(service, TEN, first);
  const before = await mark();
  await act(nora, booking, "details", { name: "Bo Later", email: "bo@example.com", note: "", isHandover: true });
  await act(nora, booking, "reschedule", { startsAt: NOON });
  const everything = async () =>
    JSON.stringify([
      await dayOf(service, before),
      await dayOf(service),
      await changesOf(service),
      await staysAt(TEN, { service }),
      await read("/news"),
    ]);
  expect(fieldsOf(await dayOf(service, before), "name", "note")).toEqual([["Ada Earlier", "Ada's note"]]);
  expect((await changesOf(service)).map(({ after }) => after.name)).toEqual(["Ada Earlier", "Bo Later", "Bo Later"]);

  await erase(first.email);
  expect(await everything()).not.toMatch(/Ada|ada[@-]/);
  expect(fieldsOf(await dayOf(service, before), "name", "email", "startsAt")).toEqual([[null, null, TEN]]);
  expect(await everything()).toContain("Bo Later");
  await erase("bo@example.com");
  expect(await everything()).not.toMatch(/Bo Later|bo@/);
});

test("an erased guest and an erased participant are gone from the time before the erasure too", async () => {
  const service = await makeService({ attendees: { min: 1, max: 4 } });
  const guest = { name: "Cy Erased", email: "cy@example.com", phone: "+49 30 5550199", utm: { content: "cy-link" } };
  const booking = await book(service, TEN, { ...guest, attendees: 2 });
  await act(nora, booking, "participants", { name: "Di Invited", email: "di@example.com" });
  const before = await mark();
  const past = async () => JSON.stringify([await dayOf(service, before), await changesOf(service)]);
  expect(await past()).toMatch(/Cy Erased.*cy-link.*Di Invited/);
  await erase("di@example.com");
  expect(await past()).toContain("Cy Erased");
  expect(await past()).not.toMatch(/Di Invited|di@/);
  await erase(guest.email);
  expect(await past()).not.toMatch(/Cy Erased|cy[@-]|5550199/);
  expect((await changesOf(service)).map(({ types }) => types[0])).toEqual(["created", "participant_invited"]);
});

test("a hold is in the day only from when its guest gives their details", async () => {
  const service = await makeService();
  const [kept, dropped] = [await hold(service, TEN), await hold(service, NOON)];
  const whileHeld = await mark();
  bodyOf(await cancel(dropped));
  await book(service, TEN, { hold: { reference: kept.reference, token: kept.token } });
  expect(await dayOf(service, whileHeld)).toEqual([]);
  expect(fieldsOf(await dayOf(service), "reference")).toEqual([[kept.reference]]);
  expect(await changesOf(service)).toMatchObject([{ types: ["submitted"], before: null }]);
  expect(await staysAt(NOON, { service })).toEqual([]);
});

test("a waiter is in the day as one, and has the slot only from the offer on", async () => {
  const service = await makeService({ waitlist: true });
  const holder = await book(service, TEN);
  const waiter = await queue(service, TEN);
  const whileWaiting = await mark();
  expect(await staysAt(TEN, { service })).toHaveLength(1);
  bodyOf(await cancel(holder));
  await becomes(waiter, "held");
  await mark();
  bodyOf(await accept(waiter));
  expect(fieldsOf(await dayOf(service, whileWaiting), "status").flat()).toEqual(["confirmed", "waitlisted"]);
  expect(fieldsOf(await dayOf(service), "status").flat()).toEqual(["cancelled", "confirmed"]);
  expect(await staysAt(TEN, { service })).toMatchObject([
    { came: { reference: waiter.reference, types: ["offered"], actor: { type: "system" } }, left: null },
    { left: { reference: holder.reference, types: ["cancelled"] } },
  ]);
});

test("a series' later date is found on its own day, though its home is the first date's", async () => {
  const service = await makeService();
  const body = { service, startsAt: TEN, name: "Sample Guest", email: "guest@example.com", consent: true };
  const { bookings } = bodyOf(
    await call("POST", "/api/series", { body: { ...body, repeat: { every: "week", count: 3 } } }),
  );
  const before = await mark();
  await act(nora, bookings[0].booking, "cancel", { scope: "all" });
  expect(await dayOf(service, before, "2038-06-29")).toMatchObject([{ status: "confirmed", series: { count: 3 } }]);
  expect((await changesOf(service, "2038-06-29")).map(({ types }) => types)).toEqual([["created"], ["cancelled"]]);
});

test("a slot names who had it and where they went, for a person and for a room", async () => {
  const [[ann, ben], room] = [await makePeople(2), await makeRoom()];
  const service = await makeService({ staff: [ann, ben], resources: [room] });
  const first = await book(service, TEN, { name: "First Sample", staff: ann });
  await act(nora, first, "reschedule", { startsAt: NOON, staff: ann });
  await act(nora, first, "cancel");
  const second = await book(service, TEN, { name: "Second Sample", staff: ann });
  await act(nora, second, "reassign", { staff: ben });

  expect(await staysAt(at(TUESDAY, "10:59"), { staff: ann })).toMatchObject([
    { left: { after: { name: "Second Sample", staff: ben } } },
    { left: { actor: { name: "Nora Sample" }, after: { startsAt: NOON } }, present: { status: "cancelled" } },
  ]);
  expect((await staysAt(TEN, { resource: room })).map(({ left }) => left?.reference)).toEqual([
    undefined,
    first.reference,
  ]);
  expect(await staysAt(ELEVEN, { staff: ann })).toEqual([]);
  expect(await staysAt(ELEVEN, { staff: ann, until: NOON })).toEqual([]);
  expect(await staysAt(ELEVEN, { staff: ann, until: at(TUESDAY, "12:05") })).toMatchObject([
    { left: { types: ["cancelled"] } },
  ]);
  for (const until of [TEN, at("2038-06-18", "10:00")]) {
    const { status, body } = await asStaff("GET", `/day/slot?at=${TEN}&until=${until}`);
    expect([status, body.errors[0].source]).toEqual([422, { parameter: "until" }]);
  }
});

test("past its limits an answer says so, and shows no name sooner than a later guest's", async () => {
  const service = await makeService();
  const booking = await book(service, at("2038-07-01", "10:00"), { name: "Ada Earlier" });
  const asOf = await mark();
  await act(nora, booking, "details", { name: "Bo Later", email: "later@example.com", isHandover: true });
  const day = { date: "2038-07-01", timezone: "UTC" };
  Object.assign(REPLAY_LIMITS, { homeReads: 0 });
  expect(await read("", { ...day, asOf })).toMatchObject({ bookings: [{ name: null }], isComplete: false });
  Object.assign(REPLAY_LIMITS, RELEASED_LIMITS, { changes: 1 });
  expect(await read("/changes", day)).toMatchObject({ changes: [{ after: { name: "Bo Later" } }], isComplete: false });
});

test("events that an earlier release projected get their actor when their day wakes", async () => {
  const service = await makeService();
  await act(nora, await book(service, TEN), "cancel");
  await allCaughtUp();
  const home = await dayNamed(service, TUESDAY);
  await readRows(
    "UPDATE booking_events SET actor_id = NULL, actor_name = NULL WHERE booking_id = ?",
    (await dayOf(service))[0].reference,
  );
  const actors = async () => (await changesOf(service)).map(({ actor }) => actor.name);
  expect(await actors()).toEqual([null, null]);
  const refold = SERVICE_DAY_SCHEMA.home.find((statement) =>
    /refolds .* actor_json ->> 'type' = 'staff'$/.test(statement),
  );
  await inside(home, ({ keeper }) => keeper.store.run(refold));
  await crash(home);
  await env.SERVICE_DAYS.getByName(home).upgrade();
  expect(await actors()).toEqual([null, "Nora Sample"]);
});

test("the past survives a rebuild and a restore", async () => {
  const service = await makeService();
  const booking = await book(service, TEN);
  const asOf = await mark();
  await act(nora, booking, "reschedule", { startsAt: at(WEDNESDAY, "10:00") });
  bodyOf(await call("POST", "/api/admin/day/news/seen", { headers: nora.byKey, body: { upTo: asOf } }));
  const past = async () => [await dayOf(service, asOf), await changesOf(service), await read("/news", {}, nora)];
  const expected = await past();
  expect(expected).toMatchObject([{ length: 1 }, { length: 2 }, { seenUpTo: asOf }]);

  await emptyReadTables();
  await walk("rebuild");
  expect(await past()).toEqual(expected);
  await restoreAfresh();
  expect(await past()).toEqual(expected);
  expect(await differences()).toEqual([]);
});
