import { expect, test } from "vitest";
import { at } from "../../../../domain/testing/catalog.ts";
import { atTypedTime, pressed } from "./keys.ts";
import { onDate, snapped, tightStarts, verdictOn } from "./target.ts";

const span = (from, to) => ({ fromMs: at(from), toMs: at(to) });
const lane = (kind, slug) => ({ key: `${kind}.${slug}`, kind, slug, name: slug });
const [ANA, BEN, CY, HALL] = [lane("staff", "ana"), lane("staff", "ben"), lane("staff", "cy"), lane("room", "hall")];
const date = "2038-06-15";
const block = { key: "A", service: "cut", staff: "ana", ...span("09:00", "10:00") };
const from = { lane: ANA, date, ...span("09:00", "10:00") };
const STARTS = ["09:00", "13:20", "13:25", "13:30", "13:35"].map(at);

const press = (keys, around = {}) =>
  keys.reduce(
    (to, key) =>
      pressed(
        { block, from, to },
        { key: key.replace(/^\w+\+/, ""), shiftKey: key.startsWith("Shift+"), altKey: key.startsWith("Alt+") },
        { zone: "UTC", isWeek: false, lanes: [ANA, BEN, HALL], starts: STARTS, ...around },
      ),
    from,
  );

test.each([
  [["ArrowUp"], span("08:45", "09:45")],
  [["Alt+ArrowDown"], span("09:05", "10:05")],
  [["Shift+ArrowDown"], span("09:00", "10:15")],
  [Array(5).fill("Shift+ArrowUp"), span("09:00", "09:15")],
  [["ArrowRight", "ArrowRight"], { lane: BEN, date }],
  [["ArrowLeft"], { lane: ANA }],
  [["Shift+ArrowLeft"], { lane: ANA, date: "2038-06-14", fromMs: at("2038-06-14T09:00") }],
  [["n"], span("13:20", "14:20")],
  [["n", "n"], span("13:30", "14:30")],
  [["n", "Shift+N"], span("09:00", "10:00")],
])("in a day, %j", (keys, expected) => expect(press(keys)).toMatchObject(expected));

test("in a week the days are side by side, and the people behind Shift", () => {
  expect(press(["ArrowRight", "Shift+ArrowRight"], { isWeek: true })).toMatchObject({ lane: BEN, date: "2038-06-16" });
});

test.each([
  ["9", "09:00"],
  ["2", "14:00"],
  ["15", "15:00"],
  ["230", "14:30"],
  ["0630", "06:30"],
  ["1275", "09:00"],
])("%s typed is %s", (digits, time) => expect(atTypedTime(from, digits, "UTC", 8).fromMs).toBe(at(time)));

test("another day keeps the time of the clock across its change", () => {
  const saturday = { lane: ANA, date: "2038-10-30", ...span("2038-10-30T09:00+02:00", "2038-10-30T10:00+02:00") };
  expect(onDate(saturday, "2038-10-31", "Europe/Berlin").fromMs).toBe(at("2038-10-31T09:00+01:00"));
});

test("a drag snaps to a quarter of an hour, or tight against a neighbour", () => {
  const edges = tightStarts(block, STARTS);
  expect(["13:19", "13:26", "15:08"].map((time) => snapped(at(time), edges))).toEqual(
    ["13:20", "13:30", "15:15"].map(at),
  );
});

test.each([
  [ANA, "13:20", "14:20", "fits"],
  [ANA, "09:30", "10:30", undefined],
  [ANA, "10:30", "11:30", "taken"],
  [ANA, "09:00", "11:15", "taken"],
  [ANA, "12:00", "13:00", "closed"],
  [ANA, "14:45", "15:45", "taken"],
  [ANA, "16:30", "17:30", "outside"],
  [ANA, "06:00", "07:00", "past"],
  [CY, "13:20", "14:20", "notTheirs"],
])("the verdict on place %#", (target, start, end, verdict) => {
  const day = {
    date,
    open: [span("09:00", "12:00"), span("13:00", "17:00")],
    closures: [span("12:00", "13:00")],
    blocks: [block, { key: "B", ...span("11:00", "12:00") }],
    holds: [{ key: "H", ...span("15:00", "15:30") }],
  };
  const calendar = { services: [{ slug: "cut", staff: ["ana", "ben"] }], lanes: [{ ...ANA, days: [day] }] };
  const to = { lane: target, date, ...span(start, end) };
  expect(verdictOn({ block, to }, calendar, [{ staff: "ana", startsAtMs: STARTS }], at("08:00"))).toBe(verdict);
});
