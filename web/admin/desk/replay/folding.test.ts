import { expect, test } from "vitest";
import { routeOf } from "./folding.ts";

/** Created, checked, confirmed, moved, mailed, paid, mailed, mailed. */
const TRAIL = [1, 2, 3, 4, 5, 6, 7, 8].map((sequence) => ({ sequence, isAutomatic: ![1, 4, 6].includes(sequence) }));
const stepsOf = ({ stops, stepAt }) => stops.map((_, index) => stepAt(index));

test("folded, replay stops at what somebody did, and the last of that is the present", () => {
  const route = routeOf(TRAIL, 8, true);
  expect(route.stops.map(({ sequence }) => sequence)).toEqual([1, 4, 6]);
  expect([route.index, stepsOf(route)]).toEqual([2, [1, 4, 8]]);
});

test("an automatic step in the address is shown, and the present stays in reach", () => {
  expect(routeOf(TRAIL, 2, true)).toMatchObject({ index: 1, stops: { length: 4 } });
  const route = routeOf(TRAIL, 7, true);
  expect([route.index, route.stepAt(4)]).toEqual([3, 8]);
});

test("unfolded, every event is a stop", () => {
  expect(stepsOf(routeOf(TRAIL, 8, false))).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});
