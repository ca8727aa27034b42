import { expect, test } from "vitest";
import { readOptions } from "./options.ts";

test("a seed alone is one run, and with a count the start of a range", () => {
  expect(readOptions(["--seed", "9", "--trace"])).toEqual({ firstSeed: 9, seeds: 1, jobs: 1, isTraced: true });
  expect(readOptions(["--seed=9", "--seeds=50", "--jobs=2"])).toMatchObject({ firstSeed: 9, seeds: 50, jobs: 2 });
});

test.each([
  [["--seed", "abc"], '--seed takes a whole number from 0 to 1000000000000000, not "abc"'],
  [["--jobs", "0"], "--jobs takes a whole number from 1"],
  [["--trace"], "name it with --seed"],
  [["--fast"], "--fast"],
])("%j is refused by name", (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});
