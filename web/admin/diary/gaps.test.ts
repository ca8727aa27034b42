import { expect, test } from "vitest";
import { at } from "../../../domain/testing/catalog.ts";
import { firstStartIn, gapAt, gapsOf, startAround } from "./gaps.ts";

const span = (from, to) => ({ fromMs: at(from), toMs: at(to) });
const column = {
  lane: { key: "staff.ana" },
  frame: span("08:00", "18:00"),
  day: {
    open: [span("09:00", "12:00"), span("13:00", "17:00")],
    closures: [span("12:00", "13:00")],
    blocks: [span("09:00", "10:20"), span("11:00", "11:58")],
    emptyClasses: [span("16:00", "17:00")],
    holds: [],
    noShows: [span("14:00", "15:00")],
  },
};

test("gaps are what is left, inside the hours and outside, and a no-show takes nothing", () => {
  expect(gapsOf(column)).toEqual([
    { ...span("08:00", "09:00"), isOpen: false },
    { ...span("10:20", "11:00"), isOpen: true },
    { ...span("13:00", "16:00"), isOpen: true },
    { ...span("17:00", "18:00"), isOpen: false },
  ]);
});

test.each([
  ["13:29", "13:15"],
  ["10:25", "10:20"],
  ["10:31", "10:30"],
  ["09:40", "09:30"],
  ["18:00", "17:45"],
])("a click at %s means %s", (clicked, start) => {
  expect(startAround(column, at(clicked))).toBe(at(start));
});

test("a gap that has begun is entered at the next five minutes", () => {
  const starts = ["12:00", "13:41", "16:30"].map((now) => firstStartIn(span("13:00", "16:00"), at(now)));
  expect(starts).toEqual([at("13:00"), at("13:45"), at("13:00")]);
});

test("the time to block is an hour, or ends at the next booking", () => {
  expect(gapAt(column, at("13:00"))).toMatchObject(span("13:00", "14:00"));
  expect(gapAt(column, at("10:30"))).toMatchObject(span("10:30", "11:00"));
});
