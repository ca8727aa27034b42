import { expect, test, vi } from "vitest";
import { overlay } from "./overlay.ts";

vi.mock("../../../language/locale.ts", () => ({ regionalLocale: "en-US" }));

const booking = (reference, more = {}) => ({
  reference,
  service: "interview",
  serviceTimezone: "Asia/Tokyo",
  name: `Sample Guest ${reference}`,
  status: "pending",
  startsAt: "2038-06-15T01:00:00.000Z",
  revision: 2,
  ...more,
});
const confirmed = (reference, more) => booking(reference, { status: "confirmed", revision: 3, ...more });
const at = (hour) => ({ startsAt: `2038-06-15T${hour}:00:00.000Z` });

const shown = (bookings, changed, filters = {}, page = {}) =>
  overlay({ bookings, isFirst: true, isLast: true, ...page }, changed, { sort: "start", ...filters }).map(
    ({ reference, status }) => `${reference} ${status}`,
  );

test("a change shows over a row that lags", () => {
  expect(shown([booking("A"), booking("B")], [confirmed("A")])).toEqual(["A confirmed", "B pending"]);
});

test("a row that has moved on wins over the change", () => {
  expect(shown([booking("A", { status: "cancelled", revision: 5 })], [confirmed("A")])).toEqual(["A cancelled"]);
});

test("a confirmed booking leaves the pending list and joins the confirmed one", () => {
  expect(shown([booking("A")], [confirmed("A")], { status: "pending" })).toEqual([]);
  expect(shown([], [confirmed("A")], { status: "confirmed" })).toEqual(["A confirmed"]);
});

test("a moved booking shows on its new date in the service's zone", () => {
  const onDate = (date) => shown([], [confirmed("A", at("16"))], { from: date, to: date });
  expect(onDate("2038-06-15")).toEqual([]);
  expect(onDate("2038-06-16")).toEqual(["A confirmed"]);
});

test("a booking joins only the page that it sorts into", () => {
  const rows = [booking("B", at("03")), booking("D", at("05"))];
  const changed = [confirmed("A", at("02")), confirmed("C", at("04")), confirmed("E", at("06"))];
  expect(shown(rows, changed, {}, { isFirst: false, isLast: false })).toEqual([
    "B pending",
    "C confirmed",
    "D pending",
  ]);
});

test("a search leaves other people's changes out", () => {
  expect(shown([], [confirmed("A"), confirmed("B")], { q: "guest b" })).toEqual(["B confirmed"]);
});
