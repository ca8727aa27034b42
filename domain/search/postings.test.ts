import fc from "fast-check";
import { expect, test } from "vitest";
import { BLOCK_ROWS, candidateSlots, gramQueryOf, narrows, postingsOf, without } from "./postings.ts";
import { matches, readQuery } from "./query.ts";
import { searchTextOf } from "./text.ts";

const word = (maxLength) => fc.string({ unit: fc.constantFrom(..."abü1 @+山𠮷やま"), minLength: 1, maxLength });

const texts = fc
  .sample(word(12), { numRuns: BLOCK_ROWS, seed: 1 })
  .map((name, slot) => [slot, searchTextOf({ reference: `ref${slot}`, contact: { name, email: name, phone: name } })]);
const parts = postingsOf(texts);

const candidatesOf = (typed) => new Set(candidateSlots(gramQueryOf(readQuery(typed)), (bucket) => parts[bucket]));

test("every text that matches is a candidate", () => {
  fc.assert(
    fc.property(word(8), (typed) => {
      const [query, candidates] = [readQuery(typed), candidatesOf(typed)];
      return texts.every(([slot, text]) => candidates.has(slot) || !matches(query, text));
    }),
    { numRuns: 1000 },
  );
});

test("few others are", () => {
  expect([[...candidatesOf("ref511")], candidatesOf("ref").size, candidatesOf("nobody").size]).toEqual([
    [511],
    BLOCK_ROWS,
    0,
  ]);
});

test("leaving out slots gives what the other texts alone would", () => {
  const gone = new Set(texts.map(([slot]) => slot).filter((slot) => slot % 3 > 0));
  expect(parts.map((part) => without(part, gone))).toEqual(postingsOf(texts.filter(([slot]) => !gone.has(slot))));
});

test("one kanji, two kana or three letters are enough for the index", () => {
  const queries = ["山", "やま", "ann", "li wu", "や", "an"];
  expect(queries.map((typed) => narrows(readQuery(typed)))).toEqual([true, true, true, true, false, false]);
});
