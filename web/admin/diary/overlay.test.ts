import { expect, test } from "vitest";
import { viewBooking } from "../../../domain/booking/views/booking.ts";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import { lanesOf } from "../../../domain/diary/lanes.ts";
import { sittingsOf } from "../../../domain/diary/sittings.ts";
import { aResource, aService, at } from "../../../domain/testing/catalog.ts";
import { Diary, STAFF } from "../../../domain/testing/diary.ts";
import { withChanges } from "./overlay.ts";

function salon() {
  const diary = new Diary(aService({ staff: ["ana", "ben"] }), { resources: [aResource("ana"), aResource("ben")] });
  const period = { by: "person", zone: "UTC", days: [dayOfDate("2038-06-15")] };
  const read = () => ({
    timezone: "UTC",
    readAtMs: diary.nowMs,
    services: [],
    lanes: lanesOf(diary.catalog, period, sittingsOf(diary.catalog, diary.bookings, new Map())),
  });
  const seen = new Map();
  const drawn = (calendar, ...changes) =>
    withChanges(calendar, "person", changes, seen).lanes.flatMap(({ slug, days }) =>
      days[0].blocks.map(({ fromMs }) => `${slug} ${new Date(fromMs).toISOString().slice(11, 16)}`),
    );
  return { diary, read, drawn, answer: () => viewBooking(diary.catalog, diary.bookings[0]) };
}

test("a new booking, a move and a cancellation show before the tables have them", () => {
  const { diary, read, drawn, answer } = salon();
  const empty = read();
  diary.book("09:00", { staff: "ana" });
  expect(drawn(empty, answer())).toEqual(["ana 09:00"]);
  const booked = read();
  diary.run(0, { type: "move", actor: STAFF, startsAtMs: at("11:00"), staff: "ben" });
  expect(drawn(booked, answer())).toEqual(["ben 11:00"]);
  diary.run(0, { type: "cancel", actor: STAFF });
  expect(drawn(booked, answer())).toEqual([]);
});

test("a remembered change gives way to what a colleague did after it", () => {
  const { diary, read, drawn, answer } = salon();
  diary.book("09:00", { staff: "ana" });
  const mine = answer();
  diary.move(0, "10:00", { actor: STAFF });
  expect(drawn(read(), mine)).toEqual(["ana 10:00"]);
  diary.run(0, { type: "cancel", actor: STAFF });
  expect(drawn(read(), mine)).toEqual([]);
});

test("one that the tables never showed is given up after a while", () => {
  const { diary, read, drawn, answer } = salon();
  diary.book("09:00", { staff: "ana" });
  const mine = answer();
  diary.run(0, { type: "cancel", actor: STAFF });
  expect(drawn(read(), mine)).toEqual(["ana 09:00"]);
  diary.nowMs += 60_000;
  expect(drawn(read(), mine)).toEqual([]);
});
