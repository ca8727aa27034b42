import { expect, test } from "vitest";
import { isSameName } from "./contact.ts";

test.each([
  ["Jon Sample", "John Sample", true],
  ["sample guest", "Sample  Guest", true],
  ["Sample", "Ada Sample", true],
  ["見本 花子", "見本 華子", true],
  ["見本 花子", "見本 太郎", false],
  ["Sample Guest", "Sample Friend", false],
  ["Ada Sample", "Ben Sample", false],
])("%s and %s are one name: %s", (a, b, isSame) =>
  expect([isSameName(a, b), isSameName(b, a)]).toEqual([isSame, isSame]),
);
