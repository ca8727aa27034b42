import { expect, test } from "vitest";
import { referenceIn } from "./scanned.ts";

test.each([
  ["004MAAW60P53", "004MAAW60P53"],
  [" oo4m-aaw6-0p53\n", "004MAAW60P53"],
  ["https://booking.example.com/manage/004MAAW60P53?locale=ja#token=abc", "004MAAW60P53"],
  ["https://booking.example.com/book/004MAAW60P53", null],
  ["004MAAW60P5", null],
  ["", null],
])("%j holds the reference %s", (text, reference) => expect(referenceIn(text)).toBe(reference));
