import { expect, test } from "vitest";
import { aService, at } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { dueAtMsOf } from "../state/due.ts";
import { datesInScope, scopedCommands } from "./scope.ts";
import { seriesStarts } from "./series.ts";

const startsOf = (zone, first, repeat) => seriesStarts(zone, at(first), { interval: 1, count: 2, skip: [], ...repeat });

test.each([
  ["forward", "Europe/Berlin", "2038-03-23T10:00+01:00", "2038-03-30T10:00+02:00"],
  ["back", "Europe/Berlin", "2038-10-26T10:00+02:00", "2038-11-02T10:00+01:00"],
  ["back by half an hour", "Australia/Lord_Howe", "2038-03-30T23:30+11:00", "2038-04-06T23:30+10:30"],
  ["over the very time", "Europe/Berlin", "2038-03-21T02:30+01:00", "2038-03-28T03:30+02:00"],
  ["through the very time twice", "Europe/Berlin", "2038-10-24T02:30+02:00", "2038-10-31T02:30+02:00"],
])("the clocks go %s", (_, zone, first, second) => {
  expect(startsOf(zone, first)).toEqual([at(first), at(second)]);
});

test("skipped dates are in the service's zone, and count", () => {
  const starts = startsOf("Asia/Tokyo", "2038-06-15T08:00+09:00", { interval: 2, count: 3, skip: ["2038-06-15"] });
  expect(starts).toEqual([at("2038-06-29T08:00+09:00"), at("2038-07-13T08:00+09:00")]);
});

/** Five dates: the first is past, the fourth is cancelled, and each of the others would cost 500 to cancel. */
function underWay() {
  const cancellationFees = [{ withinHours: 1000, percent: 50 }];
  const diary = new Diary(aService({ price: { amountMinor: 1000, currency: "JPY" }, cancellationFees }));
  for (const startsAtMs of startsOf("UTC", "09:00", { count: 5 })) diary.book(startsAtMs);
  diary.run(3, { type: "cancel", actor: STAFF });
  diary.nowMs = at("2038-06-16T09:00");
  return diary;
}

const CANCEL = { type: "cancel", actor: GUEST };

test.each([
  ["one", []],
  ["following", [4]],
  ["all", [1, 4]],
])("cancelling %s from the third date also reaches %j", (scope, indexes) => {
  const diary = underWay();
  const reached = datesInScope(diary.bookings[2], diary.bookings, CANCEL, scope, diary);
  expect(reached.map((date) => diary.bookings.indexOf(date))).toEqual(indexes);
});

test.each([
  [1499, "fee_changed"],
  [1500, "cancelled"],
])("the fee that was shown, %i, is held against all dates together", (expectedFeeMinor, outcome) => {
  const diary = underWay();
  const [{ command }] = scopedCommands(
    { ...CANCEL, expectedFeeMinor },
    diary.bookings[2],
    diary.bookings,
    "all",
    diary,
  );
  expect(diary.run(2, command)).toBe(outcome);
});

test("a check-in follows a move within the day, but not to another date", () => {
  const diary = new Diary(aService({ checkInGraceMinutes: 10 }));
  diary.book("09:00");
  diary.nowMs = at("08:50");
  diary.run(0, { type: "check_in", actor: STAFF });
  diary.move(0, "10:00", { actor: STAFF });
  expect(dueAtMsOf(diary.bookings[0])).toBeNull();
  diary.move(0, "2038-06-22T10:00", { actor: STAFF });
  expect(dueAtMsOf(diary.bookings[0])).toBe(at("2038-06-22T10:10"));
});
