import { expect, test } from "vitest";
import { isSameName } from "./names.ts";

test.each([
  ["Jon Sample", "John Sample", true],
  ["sample guest", "Sample  Guest", true],
  ["Sample", "Ada Sample", true],
  ["Sampel Guest", "Guest, Sample", true],
  ["Jurgen Sample", "Jürgen Sample", true],
  ["Martin Sample", "Marvin Sample", false],
  ["見本 花子", "見本花子", true],
  ["見本 花子", "見本 華子", false],
  ["見本 太郎", "見本 次郎", false],
  ["Mark Sample", "Mary Sample", false],
  ["Sample guest-2", "Sample guest-12", false],
  ["Tim Sample", "Tom Sample", false],
  ["Daniel Sample", "Daniela Sample", false],
  ["Sample Sample", "Ben Sample", false],
  ["見本 花子", "見本 太郎", false],
  ["Sample Guest", "Sample Friend", false],
  ["Ada Sample", "Ben Sample", false],
])("%s and %s are one name: %s", (a, b, isSame) =>
  expect([isSameName(a, b), isSameName(b, a)]).toEqual([isSame, isSame]),
);
