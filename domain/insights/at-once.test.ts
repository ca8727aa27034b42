import fc from "fast-check";
import { expect, test } from "vitest";
import { mostAtOnce } from "./at-once.ts";

const [PEOPLE, ROOMS] = [
  ["amber", "basil", "coral"],
  ["front", "back"],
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

const outlets = (mostRooms) =>
  fc.array(
    fc.record({
      sessions: fc.integer({ min: 1, max: 3 }),
      people: fc.subarray(PEOPLE),
      rooms: fc.subarray(ROOMS, { maxLength: mostRooms }),
    }),
    { maxLength: 4 },
  );
const freedom = fc.record(Object.fromEntries([...PEOPLE, ...ROOMS].map((slug) => [slug, fc.nat(2)])));

test("where no service needs two rooms, it finds the most that can be arranged", () => {
  fc.assert(
    fc.property(outlets(1), freedom, (all, free) => {
      expect(mostAtOnce(all, (slug) => free[slug])).toBe(byTrial(all, free));
    }),
  );
});

test("where one does, it never offers less than can be booked", () => {
  fc.assert(
    fc.property(outlets(2), freedom, (all, free) => {
      expect(mostAtOnce(all, (slug) => free[slug])).toBeGreaterThanOrEqual(byTrial(all, free));
    }),
  );
});
