import { expect, test } from "vitest";
import { listAddress, readFilters } from "./filters.ts";

const tidied = (search) => listAddress(readFilters(new URLSearchParams(search)));

test.each([
  "q=a%2Bb%40example.com+%26+%E5%B1%B1&service=interview&status=pending&date=2038-06-15&sort=start",
  "from=2038-06-15&to=2038-06-20",
  "to=2038-06-20",
])("%s survives the form", (search) => {
  expect(tidied(search)).toBe(`/admin/bookings?${search}`);
});

test("a range of one day is that date", () => {
  expect(tidied("from=2038-06-15&to=2038-06-15")).toBe("/admin/bookings?date=2038-06-15");
});

test("defaults, blanks, unknown choices and the old page are dropped", () => {
  expect(tidied("q=+&status=lost&sort=created&cursor=abc")).toBe("/admin/bookings");
});
