import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { dateOfDay, dayOfDate } from "../../domain/core/time/days.ts";
import { administer, makeMember } from "../plans/testing/members.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { at, book, cancel, daily, makeService } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually, readRows } from "../testing/objects.ts";
import { atDesk, makePerson } from "../testing/resources.ts";
import { addMember } from "../testing/team.ts";
import { skipSeconds } from "../testing/waiting.ts";
import { readBalances } from "./read-balances.ts";
import { readEntries, readTakings } from "./read-takings.ts";

// Each test has days of its own, further from the others' than a sheet looks back.
let today = dayOfDate("2038-01-01");
const day = (offset = 0) => dateOfDay(today + offset);
const setClock = (offset, time) => skipSeconds((Date.parse(at(day(offset), time)) - Date.now()) / 1000);
beforeEach(() => {
  today += 100;
  setClock(0, "08:00");
});
afterEach(() => vi.restoreAllMocks());

const priced = (amountMinor, settings, currency = "EUR") =>
  makeService({ price: { amountMinor, currency }, ...settings });
const record = async (booking, action, body) => bodyOf(await atDesk(booking, action, body)).booking;
const pay = (booking, amountMinor, method = "cash", tipMinor = 0) =>
  record(booking, "payments", { amountMinor, method, tipMinor });
const ask = (query) =>
  asStaff("GET", `/takings?${new URLSearchParams({ from: day(), to: day(), timezone: "UTC", ...query })}`);
const totalsOf = async (query) =>
  bodyOf(await ask(query)).totals.map(
    (each) => `${each.currency} ${each.method} ${each.paidMinor} -${each.refundedMinor} +${each.tipsMinor}`,
  );
const expectTotals = (query, totals) => eventually(async () => expect(await totalsOf(query)).toEqual(totals));
const sheetOf = async (date = day()) => bodyOf(await asStaff("GET", `/takings/day?date=${date}&timezone=UTC`));
const balancesOf = (list) => list.map(({ name, standing, balanceMinor }) => `${name} ${standing} ${balanceMinor}`);

test("takings are by currency and method, with refunds and tips apart", async () => {
  const [euros, yen] = [await priced(3000), await priced(4000, {}, "JPY")];
  const [first, second] = [await book(euros, at(day(), "09:00")), await book(euros, at(day(), "10:00"))];
  await pay(first, 1000, "card", 300);
  await pay(first, 2000, "cash");
  await pay(second, 3000, "card", 200);
  await record(second, "refunds", { amountMinor: 500, tipMinor: 50, method: "card" });
  await pay(await book(yen, at(day(), "09:00")), 4000);

  await expectTotals({}, ["EUR cash 2000 -0 +0", "EUR card 4000 -500 +450", "JPY cash 4000 -0 +0"]);
  expect(await totalsOf({ service: yen })).toEqual(["JPY cash 4000 -0 +0"]);
});

test("money counts on the date on which it moved in the zone asked for, whatever the booking's date", async () => {
  const booking = await book(await priced(3000), at(day(20), "09:00"));
  setClock(0, "23:30");
  await pay(booking, 3000);
  setClock(2, "10:00");
  await record(booking, "refunds", { amountMinor: 3000, method: "cash" });

  await expectTotals({ to: day(2) }, ["EUR cash 3000 -3000 +0"]);
  expect(await totalsOf({})).toEqual(["EUR cash 3000 -0 +0"]);
  expect(await totalsOf({ timezone: "Asia/Tokyo" })).toEqual([]);
  expect(await totalsOf({ timezone: "Asia/Tokyo", from: day(1), to: day(1) })).toEqual(["EUR cash 3000 -0 +0"]);
  expect(await totalsOf({ from: day(2), to: day(30) })).toEqual(["EUR cash 0 -3000 +0"]);
});

test("a payment that is taken back counts on neither side of midnight, and stays in the list", async () => {
  const booking = await book(await priced(3000), at(day(), "09:00"));
  setClock(0, "23:58");
  await pay(booking, 1000, "cash");
  const { revision } = await pay(booking, 2000, "card", 400);
  setClock(1, "00:01");
  await record(booking, "undo", { revision });

  await eventually(async () =>
    expect((await sheetOf()).entries.map(({ kind }) => kind)).toEqual(["payment", "voided"]),
  );
  expect(await totalsOf({})).toEqual(["EUR cash 1000 -0 +0"]);
  expect(await totalsOf({ from: day(1), to: day(1) })).toEqual([]);
  expect(await sheetOf()).toMatchObject({ tips: [], open: [{ balanceMinor: 2000 }] });
});

test("takings follow a booking to its new service", async () => {
  const [before, after] = [await priced(3000), await priced(5000)];
  const booking = await book(before, at(day(), "09:00"));
  await pay(booking, 3000);
  await record(booking, "reschedule", { startsAt: booking.startsAt, service: after });

  await expectTotals({ service: after }, ["EUR cash 3000 -0 +0"]);
  expect(await totalsOf({ service: before })).toEqual([]);
});

test("a plan's invoice is owed until it is paid, and then in the till but in no service's takings", async () => {
  const member = await makeMember({ price: { amountMinor: 5000, currency: "EUR" }, signUpFeeMinor: 1000 });
  await eventually(async () => expect(balancesOf((await sheetOf()).open)).toEqual(["Sample Member invoiced 6000"]));
  await administer(member, "invoices/1/paid", { method: "cash" });

  await expectTotals({}, ["EUR cash 6000 -0 +0"]);
  expect(await totalsOf({ service: member.service })).toEqual([]);
  expect(await sheetOf()).toMatchObject({
    open: [],
    entries: [
      { reference: member.reference, invoice: 1, title: "Sample plan", amountMinor: 6000, takenBy: expect.any(String) },
    ],
  });
  // Or its later invoices would be on the next tests' sheets.
  await administer(member, "cancel");
});

test("a day's sheet says who took each payment, and whose the tips are", async () => {
  const staff = [await makePerson({ name: "Basil Sample" }), await makePerson({ name: "Amber Sample" })];
  const service = await priced(3000, { name: "Cut", staff });
  const desk = await addMember("staff", { name: "Dot Sample" });
  const basils = await book(service, at(day(), "09:00"), { staff: staff[0] });
  const body = { amountMinor: 3000, tipMinor: 200, method: "cash" };
  bodyOf(await call("POST", `/api/admin/bookings/${basils.reference}/payments`, { headers: desk.byKey, body }));
  await pay(basils, 0, "card", 100);
  await pay(await book(await priced(1000), at(day(), "09:00")), 1000, "card", 50);
  const ambers = await book(service, at(day(), "09:00"), { staff: staff[1] });
  await pay(ambers, 3000, "card", 500);
  await record(ambers, "refunds", { amountMinor: 700, tipMinor: 100, method: "card" });

  await eventually(async () => expect((await sheetOf()).entries).toHaveLength(5));
  const { entries, tips } = await sheetOf();
  expect(entries[0]).toMatchObject({
    ...body,
    name: "Sample Guest",
    title: "Cut",
    staffName: "Basil Sample",
    takenBy: "Dot Sample",
  });
  expect(entries[4]).toMatchObject({ kind: "refund", amountMinor: -700, tipMinor: -100 });
  expect(tips.map(({ staffName, tipsMinor, cashMinor }) => [staffName, tipsMinor, cashMinor])).toEqual([
    ["Amber Sample", 400, 0],
    ["Basil Sample", 300, 200],
    [null, 50, 0],
  ]);
});

test("who still owes follows from each booking's statement", async () => {
  const service = await priced(3000, { cancellationFees: [{ withinHours: 24, percent: 50 }] });
  const guest = (name, time, more) => book(service, at(day(), time), { name, email: `${name}@example.com`, ...more });
  const partly = await guest("Partly", "09:00", { phone: "+1 202 555 0150" });
  await record(partly, "check-in");
  await pay(partly, 1000);
  const discounted = await guest("Discounted", "10:00");
  await record(discounted, "adjustments", { amountMinor: -500, reason: "Regular" });
  await pay(discounted, 2500);
  const missing = await guest("Missing", "11:00");
  await guest("Unrecorded", "12:00");
  bodyOf(await cancel(await guest("Late", "13:00")));
  const prepaid = await guest("Prepaid", "14:00");
  await pay(prepaid, 3000);
  await record(prepaid, "cancel");
  await record(await guest("Excused", "15:00"), "cancel");
  await guest("Partly", "16:00");
  const closing = await priced(3000, { rules: daily({ start: "13:30" }) });
  await book(closing, at(day(), "13:30"), { name: "Stranded" });
  bodyOf(
    await asStaff("POST", "/blackouts", { service: closing, startsAt: at(day(), "13:00"), endsAt: at(day(), "14:00") }),
  );
  await book(await priced(3000, { requiresConfirmation: true }), at(day(), "09:00"));
  await book(await makeService(), at(day(), "09:00"));
  setClock(0, "15:00");
  await record(missing, "no-show");

  const open = [
    "Partly arrived 2000",
    "Missing no_show 3000",
    "Unrecorded unrecorded 3000",
    "Late called_off 1500",
    "Stranded shut_out 3000",
    "Prepaid called_off -3000",
    "Partly upcoming 3000",
  ];
  await eventually(async () => expect(balancesOf((await sheetOf()).open)).toEqual(open));
  expect((await sheetOf()).open.at(-1).phone).toBe("+1 202 555 0150");
  expect(balancesOf((await sheetOf(day(30))).openEarlier)).toEqual(open);
  expect(await sheetOf(day(31))).toMatchObject({ open: [], openEarlier: [] });
});

test("an erased guest's payment still counts, without their name", async () => {
  const email = "erased.payer@example.com";
  const booking = await book(await priced(3000), at(day(), "09:00"), { email, phone: "+1 202 555 0151" });
  await pay(booking, 1000);
  setClock(0, "18:00");
  await expectTotals({}, ["EUR cash 1000 -0 +0"]);
  bodyOf(await asStaff("POST", "/erasures", { email }));

  await eventually(async () =>
    expect(await sheetOf()).toMatchObject({
      entries: [{ name: null, amountMinor: 1000 }],
      open: [{ name: null, phone: null, balanceMinor: 2000 }],
    }),
  );
});

test("a period is in order and at most a year, and a service must exist", async () => {
  expect(outcomeOf(await ask({ to: day(-1) }))).toBe("invalid_input");
  expect(outcomeOf(await ask({ to: day(366) }))).toBe("invalid_input");
  expect(outcomeOf(await ask({ service: "unknown" }))).toBe("not_found");
  expect(await totalsOf({ to: day(365) })).toEqual([]);
});

test("no read goes through a whole table", async () => {
  const steps = [];
  const explaining = {
    prepare: (query) => ({
      bind: (...parameters) => ({
        async all() {
          steps.push(...(await readRows(`EXPLAIN QUERY PLAN ${query}`, ...parameters)).map(({ detail }) => detail));
          return { results: [] };
        },
      }),
    }),
  };
  const [catalog, span] = [await latestCatalog(env.DB), { fromMs: 0, toMs: 1 }];
  await readTakings(explaining, span, [0]);
  await readEntries(explaining, catalog, span);
  await readBalances(explaining, catalog, span, 0);
  expect(steps.filter((step) => /^SCAN (?!\(subquery|\w+ VIRTUAL TABLE)/.test(step))).toEqual([]);
  expect(steps.filter((step) => /^SEARCH event .*\(created_at>\? AND created_at<\?\)/.test(step))).toHaveLength(5);
});
