import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { catalogOf } from "../../catalog/catalog.ts";
import { isRefusal } from "../../core/refusal.ts";
import { DAY_MS, MINUTE_MS } from "../../core/time/days.ts";
import { fits, withShares } from "../../schedule/occupancy.ts";
import { placement } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { aResource, aService, at, hours } from "../../testing/catalog.ts";
import { wishOf } from "../intake/intake.ts";
import { arranger } from "./arrange.ts";
import { demandsAt, joined } from "./legs.ts";
import { visitsIn } from "./slots.ts";

const DAY = { fromMs: at("00:00"), toMs: at("00:00") + DAY_MS };
const GUEST = { nowMs: 0, isStaff: false };
const PEOPLE = ["ann", "bob", "cy"];

function legsOf(settings, order, people = PEOPLE) {
  const services = settings.map((each, index) => aService({ horizonDays: null, ...each }, index + 1));
  const resources = [...people.map((slug) => aResource(slug)), aResource("room", { kind: "room" })];
  const catalog = catalogOf(1, services, resources, []);
  return order.map((index) => {
    const service = services[index % services.length];
    const timetable = new Timetable(catalog, service, { ...DAY, toMs: DAY.toMs + DAY_MS });
    return { timetable, wish: wishOf(service, {}), currentStaff: null };
  });
}

const taken = (fromMs, toMs, bookings = 1) => ({ fromMs, toMs, seats: bookings, session: null, staff: null, bookings });

/** Whether these people, one for each leg, can take the visit. */
function isPossible(legs, people, startsAtMs, usageOf) {
  const stops = [];
  for (const [index, leg] of legs.entries()) {
    const [staff, last] = [people[index], stops.pop()];
    const asker = { ...GUEST, isFollowing: index > 0 };
    const offer = placement(leg.timetable, last?.place.endsAtMs ?? startsAtMs, { ...leg.wish, staff }, asker);
    if (isRefusal(offer)) return false;
    const stop = { leg, place: { ...offer.place, staff }, capacity: offer.capacity };
    stops.push(...(last ? joined(last, stop) : [stop]));
  }
  return stops.flatMap(demandsAt).every((demand, index, all) => {
    const own = all.slice(0, index).filter(({ keeper }) => keeper === demand.keeper);
    return fits(withShares(usageOf(demand.keeper), own), demand, demand.limit);
  });
}

const combinationsOf = ([leg, ...rest]) =>
  leg ? combinationsOf(rest).flatMap((later) => leg.timetable.service.staff.map((slug) => [slug, ...later])) : [[]];

const buffer = fc.constantFrom(0, 0, 10, 25);
const someService = fc
  .record({
    staff: fc.shuffledSubarray(PEOPLE, { minLength: 1 }),
    resources: fc.subarray(["room"]),
    minutes: fc.constantFrom(10, 15, 40),
    ownMinutes: fc.option(fc.constantFrom(20, 30)),
    rule: fc.record({ bufferBeforeMinutes: buffer, bufferAfterMinutes: buffer, capacity: fc.constantFrom(1, 3) }),
  })
  .map(({ staff, resources, minutes, ownMinutes, rule }) => ({
    staff,
    resources,
    duration: { default: minutes },
    rules: [hours("09:00", "13:00", { ...rule, intervalMinutes: 30 })],
    ...(ownMinutes && { staffTerms: [{ staff: staff[0], durationMinutes: ownMinutes }] }),
  }));
const someBooking = fc.tuple(
  fc.constantFrom(...[...PEOPLE, ...PEOPLE, "room"].map((slug) => `resource/${slug}/`), "day/1/", "day/2/"),
  fc.nat(47).map((step) => at("09:00") + step * 5 * MINUTE_MS),
);

test("a visit is placed if any choice of people fits, and with one person if any can take it all", () => {
  const world = [
    fc.array(someService, { minLength: 2, maxLength: 4 }),
    fc.array(fc.nat(3), { minLength: 2, maxLength: 4 }),
    fc.array(someBooking, { maxLength: 6 }),
  ];
  const check = (services, order, bookings) => {
    const legs = legsOf(services, order);
    const usageOf = (keeper) =>
      bookings.flatMap(([owner, fromMs]) => (keeper.startsWith(owner) ? taken(fromMs, fromMs + 15 * MINUTE_MS) : []));
    const arrange = arranger(legs, GUEST, usageOf);
    const isOnePerson = (people) => new Set(people).size === 1;
    for (const startsAtMs of ["09:00", "09:30", "10:30", "12:00"].map(at)) {
      const possible = combinationsOf(legs).filter((people) => isPossible(legs, people, startsAtMs, usageOf));
      const stops = arrange(startsAtMs);
      expect(isRefusal(stops)).toBe(possible.length === 0);
      if (isRefusal(stops)) continue;
      const people = stops.map(({ place }) => place.staff);
      expect(possible).toContainEqual(people);
      expect(isOnePerson(people)).toBe(possible.some(isOnePerson));
    }
  };
  fc.assert(fc.property(...world, check), { numRuns: 300 });
});

const by = (staff, minutes, rule) => ({
  staff,
  duration: { default: minutes },
  rules: [hours("08:00", "20:00", { intervalMinutes: 15, ...rule })],
});

function peopleOf(services, time, usageOf = () => []) {
  const stops = arranger(legsOf(services, [...services.keys()]), GUEST, usageOf)(at(time));
  return isRefusal(stops) ? stops : stops.map(({ place }) => place.staff);
}

test.each(["09:00", "09:30"])("a buffer that reaches over a short part leaves that person out, at %s", (time) => {
  const services = [by(["ann", "bob"], 30, { bufferAfterMinutes: 20 }), by(["cy"], 10), by(["ann"], 30)];
  expect(peopleOf(services, time)).toEqual(["bob", "cy", "ann"]);
});

test.each(["09:00", "09:30"])("after a specialist the guest goes back to the person they had, at %s", (time) => {
  expect(peopleOf([by(["ann"], 30), by(["cy"], 30), by(["ann", "bob"], 30)], time)).toEqual(["ann", "cy", "ann"]);
});

test.each([
  ["the last service is", "day/8/"],
  ["everybody is", "resource/"],
])("a day on which %s fully booked costs one look for each person and start", (_, full) => {
  const people = Array.from({ length: 50 }, (_, index) => `person-${index}`);
  const services = Array.from({ length: 8 }, () => by(people, 30, { bufferAfterMinutes: 10 }));
  const usageOf = vi.fn((keeper) => (keeper.startsWith(full) ? [taken(DAY.fromMs, DAY.toMs, 1000)] : []));
  expect([...visitsIn(legsOf(services, [...services.keys()], people), DAY, GUEST, usageOf)]).toEqual([]);
  expect(usageOf.mock.calls.length).toBeLessThan(48 * 52);
});
