import { expect, test } from "vitest";
import { at } from "../../../../domain/testing/catalog.ts";
import { squeezed } from "./squeeze.ts";

const free = (from, minutes) => Array.from({ length: minutes / 5 }, (_, step) => at(from) + step * 300_000);
const ann = { startsAtMs: [...free("09:10", 20), ...free("12:00", 60)] };
const timing = (start, durationMinutes) => ({ startsAtMs: at(start), durationMinutes });

test.each([
  ["a short gap is filled from its start", "09:15", timing("09:10", 20)],
  ["a neighbour's buffer is passed over", "09:00", timing("09:10", 20)],
  ["a gap that is long enough keeps the length", "12:45", timing("12:15", 45)],
  ["what fits is left alone", "12:00", undefined],
  ["a taken time is no gap", "09:30", undefined],
])("%s", (_, clicked, expected) => {
  expect(squeezed(timing(clicked, 45), [ann])).toEqual(expected);
});

test("of several people, the one with the most time decides, and their gaps are not added up", () => {
  expect(squeezed(timing("09:15", 45), [ann, { startsAtMs: free("09:20", 30) }])).toEqual(timing("09:20", 30));
});
