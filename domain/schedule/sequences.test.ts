// Changes of bookings, mixed with edits of their service's pause, add-on and own lengths, which the simulator never makes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { MINUTE_MS } from "../core/time/days.ts";
import { quarters, seeded } from "../testing/arbitraries.ts";
import { aResource, aService, at, hours } from "../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../testing/diary.ts";

const PEOPLE = ["ann", "bo"];
const OPENS_MS = at("09:00");

const service = fc
  .record({
    pause: fc.option(fc.record({ afterMinutes: quarters(1, 2), minutes: quarters(2, 3) }), { nil: undefined }),
    ownMinutes: quarters(6, 7),
    extraMinutes: quarters(0, 2),
    resources: fc.subarray(["room"]),
  })
  .map(({ ownMinutes, extraMinutes, ...settings }) =>
    aService({
      ...settings,
      staff: PEOPLE,
      duration: { default: 90 },
      staffTerms: [{ staff: "bo", durationMinutes: ownMinutes }],
      price: { amountMinor: 1000, currency: "EUR" },
      addOns: [{ key: "mask", name: "Mask", amountMinor: 1, maxQuantity: 2, extraMinutes }],
      rules: [hours("09:00", "14:00", { intervalMinutes: 15, capacity: 9 })],
    }),
  );

/** Each gives the command for a booking that exists. */
const CHANGES = {
  move: ({ startsAtMs, staff }) => ({ type: "move", actor: GUEST, startsAtMs, staff }),
  resize: ({ durationMinutes }, { place: { startsAtMs } }) => ({
    type: "move",
    actor: STAFF,
    isOffGrid: true,
    startsAtMs,
    durationMinutes,
  }),
  reassign: ({ staff = "ann" }) => ({ type: "reassign", actor: STAFF, staff }),
  amend: ({ addOns }) => ({ type: "amend", actor: STAFF, addOns }),
  cancel: () => ({ type: "cancel", actor: STAFF }),
  reinstate: () => ({ type: "reinstate", actor: STAFF }),
  undo: (_, { revision }) => ({ type: "undo", actor: STAFF, revision }),
};

const step = fc.record({
  kind: fc.constantFrom("edit", "book", "fill a pause", "fill a pause", ...Object.keys(CHANGES)),
  pick: fc.nat(20),
  startsAtMs: quarters(0, 14).map((minutes) => OPENS_MS + minutes * MINUTE_MS),
  durationMinutes: quarters(1, 8),
  staff: fc.constantFrom(undefined, ...PEOPLE),
  addOns: fc.nat(2).map((quantity) => [{ key: "mask", quantity }]),
  service,
});

function take(diary, given) {
  const { kind, pick, startsAtMs, staff, addOns } = given;
  if (kind === "edit") diary.service = given.service;
  const index = pick % diary.bookings.length;
  const booking = diary.bookings[index];
  if (kind === "book" || !booking) diary.book(startsAtMs, { staff, addOns });
  else if (kind in CHANGES) diary.run(index, CHANGES[kind](given, booking));
  else if (kind === "fill a pause" && booking.place.pause) {
    const { place } = booking;
    const squeezed = { actor: STAFF, isOffGrid: true, staff: place.staff, durationMinutes: place.pause.minutes };
    diary.book(place.startsAtMs + place.pause.afterMinutes * MINUTE_MS, squeezed);
  }
}

function isWorkedOn({ startsAtMs, pause }, atMs) {
  const minutes = (atMs - startsAtMs) / MINUTE_MS;
  return !pause || minutes < pause.afterMinutes || minutes >= pause.afterMinutes + pause.minutes;
}

function isDoubleBooked({ bookings }) {
  const places = bookings.filter(({ status }) => status === "confirmed").map(({ place }) => place);
  return Array.from({ length: 32 }, (_, tick) => OPENS_MS + tick * 15 * MINUTE_MS).some((atMs) => {
    const present = places.filter(({ startsAtMs, endsAtMs }) => startsAtMs <= atMs && atMs < endsAtMs);
    const working = present.filter((place) => isWorkedOn(place, atMs)).map(({ staff }) => staff);
    return new Set(working).size < working.length || present.flatMap(({ resources }) => resources).length > 2;
  });
}

const neverDoubleBooked = (Kind, noteChange = () => {}) =>
  fc.property(service, fc.array(step, { minLength: 40, maxLength: 40 }), (first, steps) => {
    const resources = [...PEOPLE.map((slug) => aResource(slug)), aResource("room", { kind: "room", capacity: 2 })];
    const diary = new Kind(first, { resources });
    return steps.every((given) => {
      const before = [...diary.bookings];
      take(diary, given);
      if (diary.bookings.some((each, index) => each.revision !== before[index]?.revision) && before.length > 0)
        noteChange(given.kind);
      return !isDoubleBooked(diary);
    });
  });

test("no sequence of changes and edits double-books a person or a room", () => {
  const done = new Set();
  fc.assert(
    neverDoubleBooked(Diary, (kind) => done.add(kind)),
    seeded(150),
  );
  expect(done).toEqual(new Set(["book", "fill a pause", ...Object.keys(CHANGES)]));
});

test.each(["move", "reassign", "amend", "reinstate", "undo"])("control: that fails if %s sees nobody else", (type) => {
  class Blind extends Diary {
    run(index, command) {
      this.isBlind = command.type === type;
      return super.run(index, command);
    }
    usageOf(keeper, mover) {
      return this.isBlind ? [] : super.usageOf(keeper, mover);
    }
  }
  expect(fc.check(neverDoubleBooked(Blind), { ...seeded(150), endOnFailure: true }).failed).toBe(true);
});
