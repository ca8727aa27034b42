import { expect, test } from "vitest";
import { aService, at } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { claimsHeldBy } from "../state/held-claims.ts";

/** Two hours on a Tuesday, with a day's notice to get the credit back, and eight hours to go. */
function late(quota, settings) {
  const diary = new Diary(aService({ duration: { default: 120, min: 60, max: 180, step: 60 }, ...settings }));
  diary.book("09:00", {
    credit: {
      subscription: "000000000001",
      planName: "Sample",
      timezone: "UTC",
      quota,
      discount: null,
      creditReturnHours: 24,
    },
  });
  diary.nowMs = at("01:00");
  return diary;
}

function spentAfter(diary, command) {
  diary.run(0, command);
  return claimsHeldBy(diary.bookings[0]).map(({ seats }) => seats);
}

const CANCEL = { type: "cancel", actor: GUEST };

test("moving further out does not win back a credit that was due, unless staff did it", () => {
  const [own, theirs] = [late({ bookings: 1, per: "week" }), late({ bookings: 1, per: "week" })];
  own.move(0, "2038-06-19T09:00");
  theirs.move(0, "2038-06-19T09:00", { actor: STAFF });
  expect([own, theirs].map((diary) => spentAfter(diary, CANCEL))).toEqual([[1], []]);
});

test("shortening wins back none of the most minutes that were at stake", () => {
  const diary = late({ minutes: 300, per: "total" });
  for (const durationMinutes of [60, 180, 60]) diary.move(0, "09:00", { durationMinutes });
  expect(spentAfter(diary, CANCEL)).toEqual([180]);
});

test.each([
  ["week", "2038-06-22T09:00", "credit_week_fixed"],
  ["month", "2038-06-22T09:00", "confirmed"],
  ["month", "2038-07-06T09:00", "credit_month_fixed"],
  ["total", "2038-07-06T09:00", "confirmed"],
])("a late move of a credit by the %s to %s: %s", (per, start, outcome) => {
  expect(late({ bookings: 1, per }).move(0, start)).toBe(outcome);
});

test.each([
  [true, []],
  [false, [1]],
])("where nobody came (unanswered: %s) the credit spent is %j", (requiresConfirmation, spent) => {
  const diary = late({ bookings: 1, per: "week" }, { requiresConfirmation, checkInGraceMinutes: 0 });
  diary.nowMs = at("09:00");
  expect(spentAfter(diary, { type: "lapse", actor: { type: "system" } })).toEqual(spent);
});
