import { expect, test } from "vitest";
import { isExcused } from "../booking/pricing/excuses.ts";
import { misfitsOf } from "../misfits/misfits.ts";
import { aBlackout, aResource, aService, at, hours } from "../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../testing/diary.ts";
import { oversoldAt } from "./oversell.ts";

const OPEN = [hours("09:00", "13:00", { intervalMinutes: 30, capacity: 5 })];
const PAUSE = { afterMinutes: 30, minutes: 60 };
const colour = (more) => aService({ staff: ["ann"], duration: { default: 120 }, pause: PAUSE, rules: OPEN, ...more });
const trim = (more) => aService({ staff: ["ann"], duration: { default: 30 }, rules: OPEN, ...more }, 2);
const RESOURCES = [aResource("ann"), aResource("bo"), aResource("basin", { kind: "room" })];

/** A colour from nine to eleven, in a diary that goes on to offer `next`. */
function afterColour(service, next = service) {
  const diary = new Diary(service, { resources: RESOURCES });
  expect(diary.book("09:00")).toBe("confirmed");
  diary.service = next;
  return diary;
}

test("the person takes another guest during the pause, buffers included", () => {
  expect(afterColour(colour(), trim()).times().slice(0, 3)).toEqual(["09:30", "10:00", "11:00"]);
  const buffered = trim({ rules: [{ ...OPEN[0], bufferAfterMinutes: 5 }] });
  expect(afterColour(colour(), buffered).times().slice(0, 2)).toEqual(["09:30", "11:00"]);
});

test("the room and the service's capacity stay taken", () => {
  const resources = ["basin"];
  expect(afterColour(colour({ resources }), trim({ resources })).times()[0]).toBe("11:00");
  expect(afterColour(colour({ rules: [{ ...OPEN[0], capacity: 1 }] })).times()).toEqual(["11:00"]);
});

test("two bookings interleave where each works in the other's pause", () => {
  const diary = afterColour(colour());
  expect(diary.times()).toEqual(["09:30", "10:00", "11:00"]);
  expect([diary.book("09:30"), diary.book("10:00"), diary.book("10:30")]).toEqual(["confirmed", "confirmed", "taken"]);
  expect(misfitsOf(diary.catalog, diary.bookings)).toEqual([]);
});

test("a pause may span the midnight at which a person's keeper changes", () => {
  const rules = [hours("23:00", "02:00", { intervalMinutes: 30 })];
  const diary = new Diary(colour({ rules }), { resources: RESOURCES });
  diary.book("23:00");
  diary.service = trim({ rules });
  expect(diary.book("23:30", { durationMinutes: 60, actor: STAFF, isOffGrid: true })).toBe("confirmed");
  expect([diary.book("2038-06-16T00:30"), diary.book("2038-06-16T01:00")]).toEqual(["taken", "confirmed"]);
});

test("a booking with no work left after the pause has none, whatever its add-ons take", () => {
  const addOns = [{ key: "mask", name: "Mask", amountMinor: 1, extraMinutes: 30 }];
  const diary = new Diary(colour({ addOns, price: { amountMinor: 1, currency: "EUR" } }), { resources: RESOURCES });
  const atDesk = { actor: STAFF, isOffGrid: true };
  diary.book("09:00", { ...atDesk, durationMinutes: 90, addOns: [{ key: "mask", quantity: 1 }] });
  expect(diary.bookings[0].place).not.toHaveProperty("pause");
  diary.move(0, "09:00", { ...atDesk, durationMinutes: 91 });
  expect(diary.bookings[0].place).toMatchObject({ pause: PAUSE, endsAtMs: at("11:01") });
});

test("an edit of the pause leaves a booking as it is until it moves", () => {
  const diary = afterColour(colour(), colour({ pause: undefined }));
  expect(diary.book("09:30", { actor: STAFF, isOffGrid: true, durationMinutes: 60 })).toBe("confirmed");
  expect(misfitsOf(diary.catalog, diary.bookings)).toEqual([]);
  expect(diary.move(0, "11:00")).toBe("confirmed");
  expect(diary.bookings[0].place).not.toHaveProperty("pause");
});

test("a class frees its teacher only while all of its guests pause", () => {
  const diary = afterColour(colour({ capacityUnit: "seats" }));
  diary.service = colour({ capacityUnit: "seats", pause: { afterMinutes: 60, minutes: 30 } });
  expect(diary.book("09:00")).toBe("confirmed");
  diary.service = trim();
  expect(diary.times().slice(0, 2)).toEqual(["10:00", "11:00"]);
});

test("a break may fall into the pause, but not the room's", () => {
  const diary = afterColour(colour({ resources: ["basin"] }));
  const reasonsUnder = (blackout) => {
    diary.blackouts = [blackout];
    return misfitsOf(diary.catalog, diary.bookings).map(({ reason }) => reason);
  };
  expect(reasonsUnder(aBlackout("09:30", "10:31", { resource: "ann" }))).toEqual(["off_duty"]);
  expect(reasonsUnder(aBlackout("09:30", "10:30", { resource: "basin" }))).toEqual(["off_duty"]);
  expect(reasonsUnder(aBlackout("09:30", "10:30", { resource: "ann" }))).toEqual([]);
  diary.run(0, { type: "cancel", actor: GUEST });
  expect(diary.times()).toEqual(["09:00", "10:30", "11:00"]);
});

test("a break in the pause lets no guest off a fee", () => {
  const diary = afterColour(colour());
  const isExcusedBy = (until) => {
    diary.blackouts = [aBlackout("09:30", until, { resource: "ann" })];
    return isExcused(diary.bookings[0], diary.catalog);
  };
  expect([isExcusedBy("10:30"), isExcusedBy("10:31")]).toEqual([false, true]);
});

test("reinstating and reassigning need the person outside the pause only", () => {
  const staff = ["ann", "bo"];
  const diary = new Diary(colour({ staff }), { resources: RESOURCES });
  const briefly = (time, person) =>
    diary.book(time, { actor: STAFF, isOffGrid: true, durationMinutes: 30, staff: person });
  diary.book("09:00", { staff: "ann" });
  diary.run(0, { type: "cancel", actor: GUEST });
  briefly("09:30", "ann");
  briefly("10:00", "bo");
  expect(diary.run(0, { type: "reinstate", actor: STAFF })).toBe("confirmed");
  expect(diary.run(0, { type: "reassign", actor: STAFF, staff: "bo" })).toBe("confirmed");
  briefly("10:30", "ann");
  expect(diary.run(0, { type: "undo", actor: STAFF, revision: diary.bookings[0].revision })).toBe("person_taken");
});

test("a pause is no work when the least busy is chosen", () => {
  const diary = new Diary(colour({ staff: ["ann", "bo"] }), { resources: RESOURCES });
  diary.book("09:00", { staff: "ann" });
  diary.book("09:00", { staff: "bo", actor: STAFF, isOffGrid: true, durationMinutes: 90 });
  diary.book("11:00");
  expect(diary.bookings[2].place.staff).toBe("ann");
});

test("verify finds an overlap where a pause ends, and none inside it", () => {
  const claim = { seats: 1, bookings: 1, session: null, staff: null, limit: { amount: 1, unit: "sessions" } };
  const paused = { ...claim, fromMs: 0, toMs: 12, pause: { fromMs: 3, toMs: 9 } };
  expect(oversoldAt([paused, { ...claim, fromMs: 3, toMs: 9 }])).toEqual([]);
  expect(oversoldAt([paused, { ...claim, fromMs: 3, toMs: 10 }])).toEqual([9]);
});

test("an undo that needs the person throughout again is refused once their pause is taken", () => {
  const diary = afterColour(colour({ resources: ["bo"] }), colour({ staff: ["ann", "bo"] }));
  diary.run(0, { type: "reassign", actor: STAFF, staff: "bo" });
  const handedOver = diary.service;
  diary.service = trim({ staff: ["bo"] });
  expect(diary.book("09:30")).toBe("confirmed");
  diary.service = handedOver;
  expect(diary.run(0, { type: "undo", actor: STAFF, revision: diary.bookings[0].revision })).toBe("taken");
});
