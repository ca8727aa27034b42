import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../testing/arbitraries.ts";
import { formatReference, homeOf, homePrefix, LAST_DAY, MAX_SERVICE_ID, readReference } from "./reference.ts";

test("a reference leads back to its home, however it is typed", () => {
  const property = fc.property(fc.nat(MAX_SERVICE_ID), fc.nat(LAST_DAY), (serviceId, day) => {
    const reference = `${homePrefix({ serviceId, day })}01XYZ9`;
    const typed = formatReference(reference).toLowerCase().replaceAll("0", "o").replaceAll("1", "l");
    expect(readReference(typed)).toBe(reference);
    expect(homeOf(reference)).toEqual({ serviceId, day });
  });
  fc.assert(property, seeded(500));
});

test.each([
  ["ａｂｃｄー２３４５　６７８Ｉ", "ABCD23456781"],
  ["ABCD2345678", null],
  ["ABCD234567890", null],
  ["ABCD2345678U", null],
])("%s is read as %s", (typed, reference) => expect(readReference(typed)).toBe(reference));
