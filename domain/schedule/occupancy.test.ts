import fc from "fast-check";
import { expect, test } from "vitest";
import { daysBetween } from "../core/time/days.ts";
import { seeded } from "../testing/arbitraries.ts";
import { fits, roomFor } from "./occupancy.ts";

const between = (min, max) => fc.integer({ min, max });
const share = fc
  .tuple(between(0, 60), between(1, 30), between(1, 4), fc.boolean())
  .map(([from, length, seats, isClass]) => ({
    fromMs: from,
    toMs: from + length,
    seats,
    session: isClass ? `${from}/${length}` : null,
    staff: null,
  }));

function countAt(present, unit, joining) {
  if (unit === "bookings") return present.length;
  if (unit === "seats") return present.reduce((sum, each) => sum + each.seats, 0);
  return new Set(present.map((each) => each.session ?? each).filter((session) => session !== joining)).size;
}

test.each(["bookings", "seats", "sessions"])("room in %s agrees with a count at every tick", (unit) => {
  const guests = fc.array(fc.tuple(share, between(1, 3)), { maxLength: 10 });
  const property = fc.property(guests, share, between(0, 20), (groups, wanted, amount) => {
    const singles = groups.flatMap(([each, count]) => Array.from({ length: count }, () => ({ ...each })));
    const counts = daysBetween(wanted.fromMs, wanted.toMs - 1).map((tick) =>
      countAt(
        singles.filter((each) => each.fromMs <= tick && tick < each.toMs),
        unit,
        wanted.session,
      ),
    );
    const usage = groups.map(([each, bookings]) => ({ ...each, bookings, seats: each.seats * bookings }));
    expect(roomFor(usage, wanted, { amount, unit })).toBe(Math.max(0, amount - Math.max(...counts)));
  });
  fc.assert(property, seeded(500));
});

test("a keeper grants a seat in a class only with the class's teacher", () => {
  const seat = { fromMs: 0, toMs: 60, seats: 1, session: "yoga", staff: "ann" };
  const limit = { amount: 5, unit: "seats" };
  expect(fits([{ ...seat, bookings: 1 }], seat, limit)).toBe(true);
  expect(fits([{ ...seat, bookings: 1 }], { ...seat, staff: "bo" }, limit)).toBe(false);
});
