import { expect, test, vi } from "vitest";
import { lostByEnding, lostBySuspending, regainedByResuming, regainedByRevoking } from "./touched.ts";

vi.mock("../../../language/locale.ts", () => ({ regionalLocale: "en-GB" }));

/** Midnight in Tokyo, where the plan is. */
const at = (day) => `2038-06-${day - 1}T15:00:00.000Z`;
const statement = (days, isCovered, dates = {}) => ({
  subscription: { timezone: "Asia/Tokyo", endsAt: null, suspendedUntil: null, ...dates },
  bookings: days.map((day) => ({ booking: { startsAt: at(day) }, isCovered })),
});
const starts = (bookings) => bookings.map(({ booking }) => booking.startsAt);

test("an end takes the cover from bookings at or after it", () => {
  expect(starts(lostByEnding(statement([14, 15], true), at(15)))).toEqual([at(15)]);
  expect(starts(lostByEnding(statement([14, 15], true), null))).toEqual([at(14), at(15)]);
  expect(lostByEnding(statement([14, 15], false), null)).toEqual([]);
});

test("a suspension spares the day that it ends on, in the plan's zone", () => {
  expect(starts(lostBySuspending(statement([14, 15], true), "2038-06-15"))).toEqual([at(14)]);
});

test("where it is both suspended and cancelled, undoing one leaves the other's bookings uncovered", () => {
  const both = statement([14, 17, 22], false, { suspendedUntil: at(20), endsAt: at(15) });
  expect(starts(regainedByResuming(both))).toEqual([at(14)]);
  expect(starts(regainedByRevoking(both))).toEqual([at(22)]);
});
