import { expect, test } from "vitest";
import { at } from "../../../domain/testing/catalog.ts";
import { nearestOpenings } from "./nearest.ts";

function free(staff: string, first: string, last: string) {
  const length = (at(last) - at(first)) / 300_000 + 1;
  return {
    staff,
    name: staff,
    isOutsideHours: false,
    startsAtMs: Array.from({ length }, (_, step) => at(first) + step * 300_000),
  };
}

const nearest = (fits, wish = {}) =>
  nearestOpenings(fits, { aroundMs: at("12:00"), afterMs: 0, staff: "own", ...wish }, 3).map(
    ({ staff, startsAtMs }) => `${new Date(startsAtMs).toISOString().slice(11, 16)} ${staff}`,
  );

test("the closest times are round and half an hour apart, on both sides", () => {
  expect(nearest([free("a", "09:00", "11:10"), free("b", "12:50", "16:00")])).toEqual([
    "11:00 a",
    "13:00 b",
    "13:30 b",
  ]);
});

test("a gap without a round time is still offered", () => {
  expect(nearest([free("a", "12:20", "12:25")])).toEqual(["12:20 a"]);
});

test("the guest's own person wins a tie, and nothing is offered in the past", () => {
  const fits = [free("a", "11:00", "12:00"), free("own", "11:00", "12:00")];
  expect(nearest(fits, { afterMs: at("11:40") })).toEqual(["12:00 own"]);
});
