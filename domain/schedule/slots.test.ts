import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY_MS, dayOfDate, isoOf, MINUTE_MS, timeOfMinute } from "../core/time/days.ts";
import { spanOfDay } from "../core/time/zones.ts";
import { awkwardDay, quarters, seeded } from "../testing/arbitraries.ts";
import { aBlackout, aResource, aService, EVERY_DAY } from "../testing/catalog.ts";
import { Diary, GUEST } from "../testing/diary.ts";
import { durationOf } from "./placement.ts";

const QUARTER_MS = 15 * MINUTE_MS;
const time = quarters(0, 95).map(timeOfMinute);
const weekdays = fc.oneof(fc.constant(EVERY_DAY), fc.subarray(EVERY_DAY, { minLength: 1 }));
const rule = fc.record({
  weekdays,
  start: time,
  end: quarters(0, 96).map(timeOfMinute),
  intervalMinutes: quarters(1, 6),
  bufferBeforeMinutes: quarters(0, 3),
  bufferAfterMinutes: quarters(0, 3),
  capacity: fc.integer({ min: 1, max: 3 }),
});
const scene = fc.record({
  where: awkwardDay,
  askerZone: awkwardDay.map(([zone]) => zone),
  settings: fc.record({
    rules: fc.array(rule, { minLength: 1, maxLength: 3 }),
    capacityUnit: fc.constantFrom("bookings", "seats"),
    staff: fc.subarray(["ann", "bo"]),
    resources: fc.subarray(["room"]),
    leadMinutes: quarters(0, 120),
  }),
  override: fc.option(fc.array(rule, { maxLength: 2 }), { freq: 2 }),
  shift: fc.record({ weekdays, start: time, end: time }),
  blackouts: fc.array(fc.tuple(quarters(0, 95), quarters(1, 12), fc.constantFrom(null, "bo", "room")), {
    maxLength: 2,
  }),
  choices: fc.record({ durationMinutes: quarters(1, 12), attendees: fc.integer({ min: 1, max: 2 }) }),
  earlier: fc.array(fc.nat(200), { maxLength: 12, size: "max" }),
});

/** A diary with random rules, in which some of the offered times are already taken. */
function diaryOf(
  { where: [timezone, date], askerZone, settings, override, shift, blackouts, earlier, timing },
  addOns,
) {
  const day = spanOfDay(askerZone, dayOfDate(date));
  const after = (minutes) => isoOf(day.fromMs + minutes * MINUTE_MS);
  const bounds = { duration: { default: 60, min: 15, max: 180 }, attendees: { max: 2 } };
  const overrides = override ? [{ date, windows: override }] : [];
  const diary = new Diary(aService({ ...settings, ...bounds, ...timing, timezone, overrides }), {
    resources: [
      aResource("ann", { hours: [shift] }),
      aResource("bo"),
      aResource("room", { kind: "room", capacity: 2 }),
    ],
    blackouts: blackouts.map(([from, length, resource]) => aBlackout(after(from), after(from + length), { resource })),
  });
  diary.nowMs = day.fromMs - DAY_MS;
  const starts = diary.slots(date, { zone: askerZone }).map(({ startsAt }) => startsAt);
  if (starts.length > 0) for (const pick of earlier) diary.book(starts[pick % starts.length], { addOns });
  return { diary, date, day };
}

test("a time is offered if and only if it can be booked", () => {
  const outcomes = new Set();
  const property = fc.property(scene, (given) => {
    const { diary, date, day } = diaryOf(given);
    const offered = diary.slots(date, { zone: given.askerZone, choices: given.choices });
    const bookable = [];
    for (let startsAtMs = day.fromMs; startsAtMs < day.toMs; startsAtMs += QUARTER_MS) {
      const outcome = diary.book(startsAtMs, given.choices);
      outcomes.add(outcome);
      if (outcome !== "confirmed") continue;
      bookable.push(isoOf(startsAtMs));
      diary.run(diary.bookings.length - 1, { type: "cancel", actor: GUEST });
    }
    expect(offered.map(({ startsAt }) => startsAt)).toEqual(bookable);
  });
  fc.assert(property, seeded(200));
  // The scenes must reach every rule, or the property proves little.
  expect(outcomes).toEqual(
    new Set(["confirmed", "taken", "closed", "off_grid", "blacked_out", "off_duty", "inside_lead_time"]),
  );
});

const ownTerms = (staff) =>
  fc.record(
    { staff: fc.constant(staff), amountMinor: fc.constantFrom(500, 2000), durationMinutes: quarters(4, 10) },
    { requiredKeys: ["staff"] },
  );
const salonScene = fc
  .record({
    scene,
    pause: fc.option(fc.record({ afterMinutes: quarters(1, 2), minutes: quarters(1, 4) }), { nil: undefined }),
    staffTerms: fc.tuple(ownTerms("ann"), ownTerms("bo")),
    extraMinutes: quarters(0, 2),
    quantity: fc.nat(2),
    staff: fc.constantFrom(undefined, undefined, "ann", "bo"),
  })
  .map(({ scene, pause, staffTerms, extraMinutes, quantity, staff }) => ({
    ...scene,
    choices: { staff, addOns: [{ key: "mask", quantity }] },
    timing: {
      pause,
      staffTerms,
      staff: ["ann", "bo"],
      capacityUnit: "bookings",
      duration: { default: 120 },
      price: { amountMinor: 1000, currency: "EUR" },
      addOns: [{ key: "mask", name: "Mask", amountMinor: 1, maxQuantity: 2, extraMinutes }],
    },
  }));

const startsIn = (day) =>
  Array.from({ length: (day.toMs - day.fromMs) / QUARTER_MS }, (_, step) => day.fromMs + step * QUARTER_MS);
const slotGist = ({ startsAt, endsAt, amountMinor = 1000 }) => [startsAt, endsAt, amountMinor];
const bookingGist = ({ place, price }) => [isoOf(place.startsAtMs), isoOf(place.endsAtMs), price.amountMinor];

/** The booking as a command would leave it, or undefined if it is refused. The diary stays as it was. */
function rehearse(diary, index, command) {
  const [bookings, trails] = [[...diary.bookings], diary.trails.map((trail) => [...trail])];
  const outcome = command() === "confirmed" ? diary.bookings[index] : undefined;
  diary.bookings.splice(0, Infinity, ...bookings);
  diary.trails.splice(0, Infinity, ...trails);
  return outcome;
}

/** `listedUnder` gives the settings that the listing, and it alone, goes by. */
const offeredAsBooked = (listedUnder = (service) => service) =>
  fc.property(salonScene, ({ choices, ...given }) => {
    const { diary, date, day } = diaryOf(given);
    const book = (startsAtMs, more) =>
      rehearse(diary, diary.bookings.length, () => diary.book(startsAtMs, { ...choices, ...more }));
    const booked = startsIn(day).flatMap((startsAtMs) => book(startsAtMs) ?? []);
    for (const { place, price } of choices.staff ? [] : booked) {
      const rates = ["ann", "bo"].flatMap((staff) => book(place.startsAtMs, { staff })?.price.amountMinor ?? []);
      expect(price.amountMinor).toBe(Math.min(...rates));
    }
    diary.service = listedUnder(diary.service);
    expect(diary.slots(date, { zone: given.askerZone, choices }).map(slotGist)).toEqual(booked.map(bookingGist));
  });

test("so it is with pauses, timed add-ons and own terms, with the end and the lowest rate that its slot says", () => {
  fc.assert(offeredAsBooked(), seeded(100));
});

const BLIND_LISTINGS = [
  ["the pause", (service) => ({ ...service, pause: undefined })],
  ["the add-ons' minutes", (service) => ({ ...service, addOns: [] })],
  ["own terms", (service) => ({ ...service, staffTerms: undefined })],
];
const fails = (property, runs = 100) => fc.check(property, { ...seeded(runs), endOnFailure: true }).failed;

test.each(BLIND_LISTINGS)("control: that fails for a listing that ignores %s", (_, listedUnder) => {
  expect(fails(offeredAsBooked(listedUnder))).toBe(true);
});

/** `blind` changes the diary before the listing, and `noteMoves` sees each scene's booking and where it could go. */
const offeredAsMoved = ({ blind = () => {}, noteMoves = () => {} }) =>
  fc.property(salonScene, ({ choices: { staff, addOns }, ...given }) => {
    const { diary, date, day } = diaryOf(given, addOns);
    const [mine] = diary.bookings;
    if (!mine) return;
    const moved = startsIn(day).flatMap(
      (startsAtMs) => rehearse(diary, 0, () => diary.move(0, isoOf(startsAtMs), { staff })) ?? [],
    );
    blind(diary);
    const offered = diary.slots(date, { zone: given.askerZone, choices: { staff }, moving: 0 });
    expect(offered.map(slotGist)).toEqual(moved.map(bookingGist));
    if (!staff) expect(moved.filter(({ price }) => price.totalMinor > mine.price.totalMinor)).toEqual([]);
    noteMoves(mine, moved);
  });

test("a guest is offered a time to move to if and only if they can, and pays more only by choice", () => {
  const reached = new Set();
  const noteMoves = (mine, moved) => {
    for (const { price, place } of moved) {
      if (price.totalMinor > mine.price.totalMinor) reached.add("dearer");
      if (price.totalMinor < mine.price.totalMinor) reached.add("cheaper");
      if (durationOf(place) !== durationOf(mine.place)) reached.add("another length");
      if (place.extraMinutes) reached.add("with add-ons");
    }
  };
  fc.assert(offeredAsMoved({ noteMoves }), seeded(100));
  expect(reached).toEqual(new Set(["dearer", "cheaper", "another length", "with add-ons"]));
});

// A mover's add-ons take the minutes that were agreed, whatever the service says.
test.each(BLIND_LISTINGS.filter(([what]) => what !== "the add-ons' minutes"))(
  "control: that fails for a mover's listing that ignores %s",
  (_, listedUnder) => {
    const blind = (diary) => Object.assign(diary, { service: listedUnder(diary.service) });
    expect(fails(offeredAsMoved({ blind }))).toBe(true);
  },
);

const isPausedAt = ({ startsAtMs, pause }, atMs) => {
  const minutes = (atMs - startsAtMs) / MINUTE_MS - pause?.afterMinutes;
  return minutes >= 0 && minutes < pause.minutes;
};

test("no person or room is ever taken beyond its capacity", () => {
  const property = fc.property(fc.oneof(scene, salonScene), (given) => {
    const { diary, day } = diaryOf(given);
    for (let tickMs = day.fromMs - 4 * QUARTER_MS; tickMs < day.toMs + 8 * QUARTER_MS; tickMs += QUARTER_MS) {
      const present = diary.bookings
        .map(({ place }) => place)
        .filter((place) => place.startsAtMs - place.bufferBeforeMinutes * MINUTE_MS <= tickMs)
        .filter((place) => tickMs < place.endsAtMs + place.bufferAfterMinutes * MINUTE_MS);
      for (const { slug, capacity } of diary.resources) {
        const using = present.filter(
          (place) => (place.staff === slug && !isPausedAt(place, tickMs)) || place.resources.includes(slug),
        );
        const sessions = new Set(using.map((place) => (place.isClass ? place.startsAtMs : place)));
        if (sessions.size > capacity) return false;
      }
    }
    return true;
  });
  fc.assert(property, seeded(400));
});
