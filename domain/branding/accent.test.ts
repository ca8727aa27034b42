import fc from "fast-check";
import { expect, test } from "vitest";
import { contrastOf, mix, readableAccent, readColour, SCHEMES, USUAL_ACCENT } from "./accent.ts";

const colours = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);

test("contrast agrees with the well-known ratios", () => {
  expect(contrastOf("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrastOf("#ffffff", "#767676")).toBeCloseTo(4.54);
  expect(contrastOf("#0000ff", "#ffffff")).toBeCloseTo(8.59);
});

test.each(["light", "dark"] as const)("any colour meets AA on every %s ground", (scheme) => {
  const { surface, softShare, grounds } = SCHEMES[scheme];
  const reads = (colour) => {
    const accent = readableAccent(colour, scheme);
    return [surface, mix(surface, accent, softShare), ...grounds].every((ground) => contrastOf(accent, ground) >= 4.5);
  };
  fc.assert(fc.property(colours, reads), { numRuns: 500, examples: [["#000000"], ["#ffffff"], ["#ffff00"]] });
});

test("a colour that reads is left alone", () => {
  expect(readableAccent(USUAL_ACCENT, "light")).toBe(USUAL_ACCENT);
  expect(readableAccent("#ffff00", "dark")).toBe("#ffff00");
});

test("colours are read as people write them", () => {
  expect(["#0A7", " 00aa77 ", "teal", "#0a77"].map(readColour)).toEqual(["#00aa77", "#00aa77", null, null]);
});
