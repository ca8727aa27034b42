import { expect, test } from "vitest";
import { HOUR_MS } from "../../core/time/days.ts";
import { aService, at } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { feeMinorOf, nextTierAtMs, owedMinorOf } from "./fees.ts";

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
const cancel = (diary, more) => diary.run(0, { type: "cancel", actor: GUEST, ...more });
const record = (diary, type, amountMinor) => diary.run(0, { type, actor: STAFF, amountMinor, method: "other" });

test.each([
  [48.001, 0, START_MS - 48 * HOUR_MS],
  [48, 1000, START_MS - 2 * HOUR_MS],
  [2, 2000, null],
])("%f hours before the start the fee is %i", (hoursBefore, feeMinor, nextMs) => {
  const diary = booked(hoursBefore);
  expect([feeOf(diary), nextTierAtMs(diary.bookings[0], diary.nowMs)]).toEqual([feeMinor, nextMs]);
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
  expect([cancel(diary, { expectedFeeMinor: 2000 }), owedMinorOf(diary.bookings[0])]).toEqual(["cancelled", 1000]);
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
  expect(owedMinorOf(diary.bookings[0])).toBe(2000);
  diary.run(0, { type, actor });
  expect(owedMinorOf(diary.bookings[0])).toBe(0);
});

test("refunds may follow a cancellation, and never pass what was paid", () => {
  const diary = booked(24);
  record(diary, "pay", 1500);
  record(diary, "pay", 500);
  cancel(diary);
  expect([record(diary, "refund", 1000), record(diary, "refund", 1001)]).toEqual(["cancelled", "refund_too_high"]);
  expect([diary.bookings[0].paidMinor, owedMinorOf(diary.bookings[0])]).toEqual([1000, 1000]);
  expect(record(booked(24, { price: null, cancellationFees: [] }), "pay", 1)).toBe("no_price");
});
