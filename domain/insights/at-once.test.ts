import fc from "fast-check";
import { expect, test } from "vitest";
import { mostAtOnce } from "./at-once.ts";

const [PEOPLE, ROOMS] = [
  ["amber", "basil", "coral"],
  ["front", "back", "loft"],
];

/** Tries every way of adding one more appointment. */
function byTrial([outlet, ...others], free) {
  if (!outlet) return 0;
  const tries = (outlet.people.length > 0 ? outlet.people.map((person) => [person, ...outlet.rooms]) : [outlet.rooms])
    .filter((needs) => outlet.sessions > 0 && needs.every((slug) => free[slug] > 0))
    .map((needs) => {
      const left = { ...free, ...Object.fromEntries(needs.map((slug) => [slug, free[slug] - 1])) };
      return 1 + byTrial([{ ...outlet, sessions: outlet.sessions - 1 }, ...others], left);
    });
  return Math.max(byTrial(others, free), ...tries);
}

const outlets = fc.array(
  fc.record({
    sessions: fc.integer({ min: 1, max: 3 }),
    people: fc.subarray(PEOPLE),
    rooms: fc.subarray(ROOMS),
  }),
  { maxLength: 4 },
);
const freedom = fc.record(Object.fromEntries([...PEOPLE, ...ROOMS].map((slug) => [slug, fc.nat(2)])));

test("it finds the most that can be arranged", () => {
  fc.assert(
    fc.property(outlets, freedom, (all, free) => {
      expect(mostAtOnce(all, (slug) => free[slug])).toBe(byTrial(all, free));
    }),
    { numRuns: 1000 },
  );
});

/** Each service needs its own room and the next one's. */
const ringOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    sessions: 1,
    people: [],
    rooms: [`${index}`, `${(index + 1) % count}`],
  }));

test("of three services that each need two of three rooms, one can run", () => {
  expect(mostAtOnce(ringOf(3), () => 1)).toBe(1);
});

test("a tangle too large to try out is never offered less than can be booked", () => {
  expect(mostAtOnce(ringOf(60), () => 1)).toBeGreaterThanOrEqual(30);
});
