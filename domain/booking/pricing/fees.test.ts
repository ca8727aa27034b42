import { expect, test } from "vitest";
import { HOUR_MS, isoOf } from "../../core/time/days.ts";
import { aBlackout, aService, at, hours } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { fold } from "../state/evolve.ts";
import { viewTerms } from "../views/cancellation.ts";
import { cancellationTermsOf, feeMinorOf } from "./fees.ts";
import { statementOf } from "./statement.ts";

const START_MS = at("09:00");
const TIERS = [
  { withinHours: 48, percent: 50 },
  { withinHours: 2, percent: 100 },
];

/** A party of two, 2000 in all unless told otherwise. */
function booked(hoursBefore, settings = {}) {
  const price = { amountMinor: 1000, currency: "JPY", per: "attendee" };
  const usual = { price, cancellationFees: TIERS, attendees: { max: 4 }, changeCutoffMinutes: 0 };
  const diary = new Diary(aService({ ...usual, ...settings }));
  diary.book("09:00", { attendees: 2 });
  diary.nowMs = START_MS - hoursBefore * HOUR_MS;
  return diary;
}

const feeOf = (diary) => feeMinorOf(diary.bookings[0], GUEST, diary.nowMs);
const owedBy = (diary) => statementOf(diary.bookings[0]).owedMinor;
const cancel = (diary, more) => diary.run(0, { type: "cancel", actor: GUEST, ...more });
const record = (diary, type, amountMinor) => diary.run(0, { type, actor: STAFF, amountMinor, method: "other" });

test.each([
  [48.001, 0, START_MS - 48 * HOUR_MS],
  [48, 1000, START_MS - 2 * HOUR_MS],
  [2, 2000, null],
])("%f hours before the start the fee is %i", (hoursBefore, feeMinor, nextMs) => {
  const diary = booked(hoursBefore);
  expect([feeOf(diary), cancellationTermsOf(diary.bookings[0], diary.nowMs).steps[0]?.fromMs ?? null]).toEqual([
    feeMinor,
    nextMs,
  ]);
});

test.each([
  [1999, 50, 999],
  [1999, 49, 980],
  [1, 50, 0],
  [1, 51, 1],
  [99_999_999_999, 99, 98_999_999_999],
])("of %i, %i percent is %i", (amountMinor, percent, feeMinor) => {
  const settings = { price: { amountMinor, currency: "EUR" }, cancellationFees: [{ withinHours: 48, percent }] };
  expect(feeOf(booked(24, settings))).toBe(feeMinor);
});

test("the tiers are those that were agreed", () => {
  const diary = booked(24);
  diary.service = { ...diary.service, cancellationFees: [{ withinHours: 100, percent: 100 }] };
  expect(feeOf(diary)).toBe(1000);
});

test("a fee that rose since the guest looked asks again; a lower one does not", () => {
  const diary = booked(24);
  expect(cancel(diary, { expectedFeeMinor: 0 })).toBe("fee_changed");
  expect([cancel(diary, { expectedFeeMinor: 2000 }), owedBy(diary)]).toEqual(["cancelled", 1000]);
});

test("neither moving out, twice, nor shrinking escapes a fee that is due", () => {
  const diary = booked(24);
  diary.run(0, { type: "amend", actor: GUEST, attendees: 1 });
  expect([diary.bookings[0].price.totalMinor, feeOf(diary)]).toEqual([1000, 1000]);
  diary.move(0, "2038-06-22T09:00");
  diary.move(0, "2038-06-29T09:00");
  cancel(diary);
  expect(diary.bookings[0]).toMatchObject({ place: { startsAtMs: at("2038-06-29T09:00") }, feeMinor: 1000 });
});

test("a move by staff fixes no fee", () => {
  const diary = booked(24);
  diary.move(0, "2038-06-22T09:00", { actor: STAFF });
  expect(feeOf(diary)).toBe(0);
});

test.each([
  ["cancel", STAFF, false],
  ["reject", STAFF, true],
  ["cancel", GUEST, true],
])("%s by %o (unconfirmed: %s) leaves nothing owed", (type, actor, requiresConfirmation) => {
  const diary = booked(1, { requiresConfirmation });
  diary.move(0, "10:00");
  expect(owedBy(diary)).toBe(2000);
  diary.run(0, { type, actor });
  expect(owedBy(diary)).toBe(0);
});

test("refunds may follow a cancellation, and never pass what was paid", () => {
  const diary = booked(24);
  record(diary, "pay", 1500);
  record(diary, "pay", 500);
  cancel(diary);
  expect([record(diary, "refund", 1000), record(diary, "refund", 1001)]).toEqual(["cancelled", "refund_too_high"]);
  expect([diary.bookings[0].paidMinor, owedBy(diary)]).toEqual([1000, 1000]);
  expect(record(booked(24, { price: null, cancellationFees: [] }), "pay", 1)).toBe("no_price");
});

const adjust = (diary, amountMinor) => diary.run(0, { type: "adjust", actor: STAFF, amountMinor, reason: "Sample" });
const linesOf = (diary) =>
  statementOf(diary.bookings[0]).lines.map(({ kind, amountMinor }) => `${kind} ${amountMinor}`);
const moveByStaff = (diary, start) => diary.move(0, start, { actor: STAFF });

function lapse(diary, time) {
  diary.nowMs = at(time);
  return diary.run(0, { type: "lapse", actor: { type: "system" } });
}

test("a party that shrinks and then stays away owes the fee that was due, on a line of its own", () => {
  const diary = booked(1, { checkInGraceMinutes: 0 });
  diary.run(0, { type: "amend", actor: GUEST, attendees: 1 });
  expect([lapse(diary, "09:00"), linesOf(diary)]).toEqual(["expired", ["price 1000", "fee 1000"]]);
});

test.each([
  ["at the end of its grace", { checkInGraceMinutes: 5 }, "09:04", "09:05"],
  ["a day after its end, without check-in", {}, "2038-06-16T09:59", "2038-06-16T10:00"],
])("an unanswered request expires %s, and owes nothing", (_, settings, early, due) => {
  const diary = booked(1, { requiresConfirmation: true, ...settings });
  expect([lapse(diary, early), lapse(diary, due), owedBy(diary)]).toEqual(["pending", "expired", 0]);
});

test("a request can be withdrawn inside the cutoff and after its start, but not moved", () => {
  const diary = booked(-0.5, { requiresConfirmation: true, changeCutoffMinutes: 600 });
  expect([diary.move(0, "11:00"), cancel(diary), owedBy(diary)]).toEqual(["change_cutoff", "cancelled", 0]);
});

test.each([
  ["withdrawn", (diary) => cancel(diary), 1000],
  ["left unanswered", (diary) => lapse(diary, "2038-06-24T00:00"), 1000],
  ["declined by staff", (diary) => diary.run(0, { type: "reject", actor: STAFF }), 0],
])("a late move that makes a request, which is then %s", (_, end, owedMinor) => {
  const diary = booked(24, { reconfirmOnMove: true });
  expect(diary.move(0, "2038-06-22T09:00")).toBe("pending");
  end(diary);
  expect(owedBy(diary)).toBe(owedMinor);
});

test("a guest cannot accept their own move of an invitation where moves are confirmed, and staff's moves need none", () => {
  const diary = new Diary(aService({ reconfirmOnMove: true }));
  diary.book("09:00", { actor: STAFF, source: "desk", isInvitation: true });
  diary.move(0, "10:00");
  expect(diary.run(0, { type: "accept", actor: GUEST })).toBe("no_offer");
  diary.run(0, { type: "confirm", actor: STAFF });
  expect(moveByStaff(diary, "11:00")).toBe("confirmed");
});

test("a guest whom staff moved inside a tier and the cutoff can leave free, until they choose a time themselves", () => {
  const diary = booked(120, { changeCutoffMinutes: 60 * 24 });
  moveByStaff(diary, "2038-06-10T11:00");
  diary.nowMs = at("2038-06-10T10:30");
  expect([feeOf(diary), cancellationTermsOf(diary.bookings[0], diary.nowMs).steps]).toEqual([0, []]);
  expect([diary.move(0, "2038-06-11T09:00"), feeOf(diary)]).toEqual(["confirmed", 1000]);
});

test("a move by staff leaves a tier that was due, and brings none forward", () => {
  const diary = booked(24);
  moveByStaff(diary, "2038-06-14T10:00");
  expect(feeOf(diary)).toBe(1000);
  moveByStaff(diary, "2038-06-22T09:00");
  moveByStaff(diary, "2038-06-14T11:00");
  expect(feeOf(diary)).toBe(0);
});

test("a discount comes off the fee too, a surcharge falls with the price, and a fee can be waived", () => {
  const [discounted, surcharged] = [booked(24), booked(24)];
  adjust(discounted, -300);
  adjust(surcharged, 300);
  expect([discounted, surcharged].map(owedBy)).toEqual([1700, 2300]);
  for (const diary of [discounted, surcharged]) cancel(diary);
  expect([discounted, surcharged].map(owedBy)).toEqual([700, 1000]);
  expect([adjust(surcharged, -1001), adjust(surcharged, -1000)]).toEqual(["discount_too_high", "cancelled"]);
  expect(linesOf(surcharged)).toEqual(["fee 1000", "adjustment -1000"]);
});

test("a tip counts in neither sum, and can be given back", () => {
  const diary = booked(100);
  const money = (type, amountMinor, tipMinor) =>
    diary.run(0, { type, actor: STAFF, amountMinor, tipMinor, method: "cash" });
  money("pay", 2000, 500);
  expect([money("refund", 0, 501), money("refund", 100, 200)]).toEqual(["refund_too_high", "confirmed"]);
  expect(statementOf(diary.bookings[0])).toMatchObject({
    owedMinor: 2000,
    paidMinor: 1900,
    balanceMinor: 100,
    tipsMinor: 300,
  });
  expect(linesOf(diary)).toEqual(["price 2000", "payment 2000", "refund -100", "tip 300"]);
});

const shrink = (diary, actor = GUEST) => diary.run(0, { type: "amend", actor, attendees: 1 });

test("a late change's fee that is waived is no discount once the party grows again", () => {
  const diary = booked(1);
  shrink(diary);
  adjust(diary, -1000);
  expect(linesOf(diary)).toEqual(["price 1000", "fee 1000", "adjustment -1000"]);
  diary.run(0, { type: "amend", actor: GUEST, attendees: 2 });
  expect(linesOf(diary)).toEqual(["price 2000"]);
});

test("a discount larger than a late change's fee is one line, and only the rest outlasts that fee", () => {
  const diary = booked(1);
  adjust(diary, 100);
  shrink(diary);
  adjust(diary, -1300);
  expect(linesOf(diary)).toEqual(["price 1000", "fee 1000", "adjustment 100", "adjustment -1300"]);
  diary.run(0, { type: "amend", actor: GUEST, attendees: 2 });
  expect(linesOf(diary)).toEqual(["price 2000", "adjustment 100", "adjustment -300"]);
});

test("staff who shrink a party add no fee, though its guest moved it late", () => {
  const diary = booked(1);
  diary.move(0, "10:00");
  shrink(diary, STAFF);
  expect([owedBy(diary), feeOf(diary)]).toEqual([1000, 1000]);
});

test("a party that shrank under version 1 owes the fee only if it stays away", () => {
  const diary = booked(1, { checkInGraceMinutes: 0 });
  shrink(diary);
  lapse(diary, "09:00");
  const released = diary.trails[0].map((event) => ({ ...event, data: { ...event.data, owesFloor: undefined } }));
  expect([released.slice(0, -1), released].map((trail) => statementOf(fold(trail)).owedMinor)).toEqual([1000, 2000]);
});

test.each([
  ["cancels", (diary) => cancel(diary), "cancelled"],
  ["stays away", (diary) => lapse(diary, "09:00"), "expired"],
])("a guest who %s owes nothing for a time that was closed, inside the cutoff too", (_, end, status) => {
  const diary = booked(1, { checkInGraceMinutes: 0, changeCutoffMinutes: 600 });
  diary.blackouts = [aBlackout("08:00", "12:00")];
  expect([end(diary), owedBy(diary)]).toEqual([status, 0]);
});

test.each([
  ["earlier at short notice", 120, "2038-06-10T11:00", 0],
  ["earlier with days to spare", 120, "2038-06-13T11:00", 2000],
  ["later", 1, "11:00", 2000],
])("a no-show whom staff moved %s", (_, hoursBefore, start, owedMinor) => {
  const diary = booked(hoursBefore, { checkInGraceMinutes: 0 });
  moveByStaff(diary, start);
  expect([lapse(diary, start), owedBy(diary)]).toEqual(["expired", owedMinor]);
});

function loseAndRegainCover(diary) {
  const [trail] = diary.trails;
  for (const type of ["credit_withdrawn", "credit_restored"]) {
    const data = { claimId: diary.bookings[0].claimId };
    trail.push({ ...trail[0], type, sequence: trail.length + 1, atMs: diary.nowMs, actor: { type: "system" }, data });
  }
  diary.bookings[0] = fold(trail);
}

const bringForward = (diary) => moveByStaff(diary, "2038-06-10T11:00");

test.each([
  ["and was then brought forward", [loseAndRegainCover, bringForward], 0],
  ["after it was brought forward", [bringForward, loseAndRegainCover], 0],
  ["and kept its time", [loseAndRegainCover], 2000],
])("a no-show that got its cover back %s", (_, steps, owedMinor) => {
  const diary = booked(120, { checkInGraceMinutes: 0 });
  for (const step of steps) step(diary);
  diary.nowMs = diary.bookings[0].place.startsAtMs;
  expect([diary.run(0, { type: "lapse", actor: { type: "system" } }), owedBy(diary)]).toEqual(["expired", owedMinor]);
});

test("cover that comes back brings no tier before the time that was agreed", () => {
  const diary = booked(240);
  moveByStaff(diary, "2038-06-10T11:00");
  loseAndRegainCover(diary);
  expect(cancellationTermsOf(diary.bookings[0], diary.nowMs).steps).toEqual([]);
});

test("two moves by staff bring no tier before the time that was agreed", () => {
  const diary = booked(240);
  moveByStaff(diary, "2038-06-05T11:00");
  moveByStaff(diary, "2038-06-07T11:00");
  expect(cancellationTermsOf(diary.bookings[0], diary.nowMs).steps).toEqual([]);
});

test("a guest who is checked in cannot turn their visit into a request", () => {
  const diary = booked(1, { reconfirmOnMove: true });
  diary.run(0, { type: "check_in", actor: STAFF });
  expect(diary.move(0, "10:00")).toBe("change_cutoff");
});

test("a party that staff shrank under version 1, after its guest's late move, owes its new price if it stays away", () => {
  const diary = booked(1, { checkInGraceMinutes: 0 });
  diary.move(0, "10:00");
  shrink(diary, STAFF);
  lapse(diary, "10:00");
  const released = diary.trails[0].map(({ data: { owesFloor: _, feeFloorMinor, ...data }, ...event }) => ({
    ...event,
    data: event.type === "rescheduled" ? { ...data, feeFloorMinor } : data,
  }));
  expect(statementOf(fold(released)).owedMinor).toBe(1000);
});

const NIGHTS = { rules: [hours("20:00", "11:00")] };

test.each([
  ["closed for its date", {}, { overrides: [{ date: "2038-06-15", windows: [] }] }, 0],
  ["opened later on its date", {}, { overrides: [{ date: "2038-06-15", windows: [hours("10:00", "12:00")] }] }, 0],
  ["closed for the night that it ends", NIGHTS, { overrides: [{ date: "2038-06-14", windows: [] }] }, 0],
  ["closed earlier on its date", {}, { overrides: [{ date: "2038-06-15", windows: [hours("08:00", "10:00")] }] }, 2000],
  [
    "split in two on its date",
    {},
    { overrides: [{ date: "2038-06-15", windows: [hours("08:00", "09:30"), hours("09:30", "12:00")] }] },
    2000,
  ],
  ["closed for the night after it", NIGHTS, { overrides: [{ date: "2038-06-15", windows: [] }] }, 2000],
  [
    "closed the day before, with new weekly hours",
    {},
    { overrides: [{ date: "2038-06-14", windows: [] }], rules: [hours("13:00", "17:00")] },
    2000,
  ],
])("cancelling or missing a booking whose service is then %s", (_, settings, edit, owedMinor) => {
  const owed = [cancel, (diary) => lapse(diary, "09:00")].map((end) => {
    const diary = booked(1, { checkInGraceMinutes: 0, ...settings });
    const { overrides, rules } = aService({ ...settings, ...edit });
    diary.service = { ...diary.service, overrides, rules };
    end(diary);
    return owedBy(diary);
  });
  expect(owed).toEqual([owedMinor, owedMinor]);
});

test.each([
  ["its guest", GUEST],
  ["staff", STAFF],
])("a move by %s out of a closure leaves an earlier late change's fee behind", (_, actor) => {
  const diary = booked(1);
  diary.move(0, "2038-06-22T09:00");
  diary.blackouts = [aBlackout("2038-06-22T00:00", "2038-06-23T00:00")];
  expect([diary.move(0, "2038-06-29T09:00", { actor }), feeOf(diary)]).toEqual(["confirmed", 0]);
});

test.each([
  ["before its start", 0.1, [], 2000],
  ["after its start", -0.1, [], 0],
  ["after its start, and then moved to a later time", -0.1, ["11:00"], 2000],
])("a no-show whose request was confirmed %s", (_, hoursBefore, moves, owedMinor) => {
  const diary = booked(hoursBefore, { requiresConfirmation: true, checkInGraceMinutes: 15 });
  diary.run(0, { type: "confirm", actor: STAFF });
  for (const start of moves) moveByStaff(diary, start);
  expect([lapse(diary, "11:15"), owedBy(diary)]).toEqual(["expired", owedMinor]);
});

test.each([
  ["ahead", 100, [START_MS - 48 * HOUR_MS], false],
  ["that has passed", 24, [], true],
])("the terms end at a change cutoff %s", (_, hoursBefore, stepsMs, hasPassed) => {
  const diary = booked(hoursBefore, { changeCutoffMinutes: 24 * 60 });
  const { steps, cutoff } = viewTerms(diary.bookings[0], diary);
  expect(steps.map(({ from }) => Date.parse(from))).toEqual(stepsMs);
  expect(cutoff).toEqual({ from: isoOf(START_MS - 24 * HOUR_MS), minutes: 24 * 60, hasPassed });
  expect(cancel(diary)).toBe(hasPassed ? "change_cutoff" : "cancelled");
});

test("a request that is confirmed after its start still owes the fee that its guest's late move fixed", () => {
  const diary = booked(24, { reconfirmOnMove: true, checkInGraceMinutes: 15 });
  diary.move(0, "2038-06-22T09:00");
  diary.nowMs = at("2038-06-22T09:01");
  diary.run(0, { type: "confirm", actor: STAFF });
  expect([lapse(diary, "2038-06-22T09:15"), linesOf(diary)]).toEqual(["expired", ["fee 1000"]]);
});
