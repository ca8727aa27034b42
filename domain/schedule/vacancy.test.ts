import { expect, test } from "vitest";
import { aBlackout, aResource, aService, hours } from "../testing/catalog.ts";
import { Diary } from "../testing/diary.ts";

const resources = [aResource("ann"), aResource("bo"), aResource("room", { kind: "room" })];
const seats = { capacityUnit: "seats", attendees: { max: 4 }, rules: [hours("09:00", "10:00", { capacity: 5 })] };

test("a partly overlapping booking is refused, one that only touches is not", () => {
  const diary = new Diary(aService({ rules: [hours("09:00", "12:00", { intervalMinutes: 30 })] }));
  const outcomes = ["10:00", "10:00", "09:30", "10:30", "09:00", "11:00"].map((time) => diary.book(time));
  expect(outcomes).toEqual(["confirmed", "taken", "taken", "taken", "confirmed", "confirmed"]);
});

test("capacity limits the peak, not the count of overlaps", () => {
  const diary = new Diary(aService({ rules: [hours("09:00", "12:00", { intervalMinutes: 30, capacity: 2 })] }));
  const outcomes = ["09:00", "10:00", "09:30", "09:30"].map((time) => diary.book(time));
  expect(outcomes).toEqual(["confirmed", "confirmed", "confirmed", "taken"]);
});

test("both bookings' buffers keep them apart", () => {
  const rule = hours("09:00", "12:00", { intervalMinutes: 15, bufferBeforeMinutes: 15, bufferAfterMinutes: 30 });
  const diary = new Diary(aService({ rules: [rule] }));
  diary.book("09:00");
  expect(diary.times()).toEqual(["10:45", "11:00"]);
});

test("a buffer past midnight takes the next day's first slot", () => {
  const diary = new Diary(aService({ rules: [hours("00:00", "24:00", { bufferAfterMinutes: 10 })] }));
  diary.book("23:00");
  expect([diary.book("2038-06-16T00:00"), diary.times("2038-06-16")[0]]).toEqual(["taken", "01:00"]);
});

test("seats count people, and a full time is listed only on request", () => {
  const diary = new Diary(aService(seats));
  const outcomes = [3, 3, 2].map((attendees) => diary.book("09:00", { attendees }));
  expect(outcomes).toEqual(["confirmed", "taken", "confirmed"]);
  expect(diary.slots()).toEqual([]);
  expect(diary.slots("2038-06-15", { includeFull: true })).toMatchObject([{ remaining: 0 }]);
});

test("a party is one booking where capacity is in bookings", () => {
  const diary = new Diary(aService({ ...seats, capacityUnit: "bookings" }));
  diary.book("09:00", { attendees: 4 });
  expect(diary.slots()).toMatchObject([{ remaining: 4 }]);
});

test("each booking takes a person of its own", () => {
  const diary = new Diary(aService({ staff: ["ann", "bo"] }), { resources });
  const outcomes = ["ann", "ann", undefined, undefined].map((staff) => diary.book("09:00", { staff }));
  expect(outcomes).toEqual(["confirmed", "taken", "confirmed", "taken"]);
  expect(diary.bookings.map(({ place }) => place.staff)).toEqual(["ann", "bo"]);
});

test("a class takes its teacher and its room once, and keeps that teacher", () => {
  const diary = new Diary(aService({ ...seats, staff: ["ann", "bo"], resources: ["room"] }), { resources });
  const outcomes = ["bo", undefined, "ann"].map((staff) => diary.book("09:00", { staff }));
  expect(outcomes).toEqual(["confirmed", "confirmed", "taken"]);
  expect(diary.bookings.map(({ place }) => place.staff)).toEqual(["bo", "bo"]);
});

test("a room taken by one service is taken for another", () => {
  const diary = new Diary(aService({ resources: ["room"] }), { resources });
  diary.book("10:00");
  diary.service = aService({ resources: ["room"] }, 2);
  expect(diary.times()).toEqual(["09:00", "11:00"]);
});

test("a person works their own zone's hours, less their time off", () => {
  const ann = aResource("ann", { timezone: "Asia/Tokyo", hours: [hours("19:00", "19:30"), hours("19:30", "21:00")] });
  const blackouts = [aBlackout("11:00", "11:15", { resource: "ann" })];
  expect(new Diary(aService({ staff: ["ann"] }), { resources: [ann], blackouts }).times()).toEqual(["10:00"]);
});
