import fc from "fast-check";
import { expect, test } from "vitest";
import { quarters, seeded } from "../../domain/testing/arbitraries.ts";
import { at, cancel, daily, makeService, move, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { bodyOf } from "../testing/client.ts";
import { changeService, makePerson, makeRoom } from "../testing/resources.ts";
import { partsIn, tryVisit, visitOf, visitSlots } from "../testing/visits.ts";

const STARTS = Array.from({ length: 16 }, (_, step) =>
  new Date(Date.parse(at(TUESDAY, "09:00")) + step * 15 * 60_000).toISOString(),
);

const plainService = fc.record({
  minutes: quarters(2, 5),
  people: fc.oneof(fc.constant([0, 1]), fc.subarray([0, 1])),
  hasRoom: fc.boolean(),
  own: fc.record({ amountMinor: fc.constantFrom(500, 2000), durationMinutes: quarters(3, 5) }, { requiredKeys: [] }),
  rule: fc.record({
    capacity: fc.constantFrom(2, 2, 1),
    intervalMinutes: quarters(1, 2),
    bufferBeforeMinutes: quarters(0, 1),
    bufferAfterMinutes: quarters(0, 1),
  }),
  extraMinutes: quarters(0, 1),
});
/** Its pause is long enough for a short service with its buffers. */
const pausedService = plainService.map(({ own, ...given }) => ({
  ...given,
  minutes: 90,
  own: { ...own, ...(own.durationMinutes && { durationMinutes: 105 }) },
  pause: { afterMinutes: 15, minutes: 60 },
}));
const service = fc.oneof(plainService, pausedService);
const scene = fc.record({
  services: fc.tuple(service, fc.oneof(plainService, service)),
  order: fc.constantFrom([0, 1], [1, 0], [0, 0], [0, 1, 0]),
  shiftEnd: fc.constantFrom("11:00", "13:00"),
  earlier: fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...STARTS)), { maxLength: 3 }),
  // Short enough to lie in a pause of the visit's.
  fringes: fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...STARTS.slice(1, 8))), { maxLength: 2 }),
});

/** Two services that share people and a room, on a morning that is partly booked. Returns the visit's items. `saved` gets their settings. */
async function salonOf({ services, order, shiftEnd, earlier, fringes }, saved = new Map()) {
  const people = [await makePerson(), await makePerson({ hours: daily({ end: shiftEnd }) })];
  const room = await makeRoom();
  const slugs = [];
  for (const [index, { minutes, hasRoom, pause, own, rule, extraMinutes, ...given }] of services.entries()) {
    const staff = given.people.map((each) => people[each]);
    const settings = {
      staff,
      duration: { default: minutes },
      resources: hasRoom ? [room] : [],
      pause,
      staffTerms: staff.slice(0, 1).map((each) => ({ staff: each, ...own })),
      price: { amountMinor: 1000, currency: "EUR" },
      addOns: index === 0 ? [{ key: "mask", name: "Mask", amountMinor: 1, extraMinutes }] : [],
      rules: daily({ end: "13:00", ...rule }),
    };
    slugs.push(await makeService(settings));
    saved.set(slugs.at(-1), settings);
  }
  const fringe = await makeService({ staff: people, duration: { default: 15 } });
  for (const [index, startsAt] of fringes) await tryBooking(fringe, startsAt, { staff: people[index] });
  for (const [index, startsAt] of earlier) await tryBooking(slugs[index], startsAt);
  return order.map((index) => slugs[index]);
}

const gistOf = (parts) =>
  parts.map(({ startsAt, endsAt, staff, amountMinor, price }) => [
    startsAt,
    endsAt,
    staff,
    amountMinor ?? price?.amountMinor ?? 1000,
  ]);
const listed = async (items, query) => (await visitSlots(items, query)).map(({ parts }) => gistOf(parts));
const WITH_MASK = { addOns: [{ key: "mask" }] };

/** Each start's visit, booked and cancelled again. */
async function bookable(items) {
  const visits = [];
  for (const startsAt of STARTS) {
    const answer = await tryVisit(items, startsAt, WITH_MASK);
    if (answer.status === 409) continue;
    const parts = partsIn(answer);
    visits.push(gistOf(parts));
    bodyOf(await cancel(parts[0], { scope: "all" }));
  }
  return visits;
}

/** `ignored` is a setting that the listing, and it alone, goes without. */
const offeredAsBooked = ({ query = "&addOns=mask", ignored, noteVisits = () => {} }) =>
  fc.asyncProperty(scene, async (given) => {
    const saved = new Map();
    const items = await salonOf(given, saved);
    const booked = await bookable(items);
    if (ignored) for (const [slug, settings] of saved) await changeService(slug, { ...settings, [ignored]: undefined });
    const offered = await listed(items, query);
    expect(offered).toEqual(booked);
    noteVisits(offered);
  });

test("a visit is offered if and only if it can be booked, with the people, times and rates that its slot says", async () => {
  const visits = [];
  await fc.assert(offeredAsBooked({ noteVisits: (some) => visits.push(...some) }), {
    ...seeded(25),
    endOnFailure: true,
  });
  // The scenes must reach both kinds, or the property proves little.
  const peopleIn = (parts) => new Set(parts.flatMap(([, , staff]) => staff ?? [])).size;
  expect(visits.map(peopleIn)).toEqual(expect.arrayContaining([1, 2]));
}, 120_000);

test.each([
  ["the add-on", { query: "" }],
  ["the pause", { ignored: "pause" }],
  ["own terms", { ignored: "staffTerms" }],
])(
  "control: that fails for a listing that ignores %s",
  async (_, blindness) => {
    expect((await fc.check(offeredAsBooked(blindness), { ...seeded(25), endOnFailure: true })).failed).toBe(true);
  },
  120_000,
);

test("a guest is offered a time for their visit if and only if it can move there", async () => {
  let moves = 0;
  const property = fc.asyncProperty(scene, async (given) => {
    const items = await salonOf(given);
    const [first] = await visitSlots(items, "&addOns=mask");
    if (!first) return;
    const [mine] = partsIn(await tryVisit(items, first.startsAt, WITH_MASK));
    for (const startsAt of STARTS.filter((_, step) => step % 2 === 0).toReversed()) {
      const offered = await listed(items, `&reference=${mine.reference}&token=${mine.token}`);
      const { status } = await move(mine, startsAt, { scope: "all" });
      const moved = status === 200 ? gistOf((await visitOf(mine)).bookings) : undefined;
      expect(offered.find(([[start]]) => start === startsAt)).toEqual(moved);
      if (moved) moves++;
    }
  });
  await fc.assert(property, { ...seeded(15), endOnFailure: true });
  expect(moves).toBeGreaterThan(15);
}, 120_000);
