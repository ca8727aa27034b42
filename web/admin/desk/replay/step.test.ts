import { expect, test } from "vitest";
import { readStep } from "./step.ts";

test("a step is read from the address", () => {
  expect(["1", "4", "5"].map((at) => readStep(at, 5))).toEqual([1, 4, 5]);
});

test.each([null, "", "0", "6", "-1", "1.5", "soon"])("?at=%s shows the present", (at) => {
  expect(readStep(at, 5)).toBe(5);
});
