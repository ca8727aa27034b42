import { describe, expect, test } from "vitest";
import { aBlackout, aService, at, hours } from "../testing/catalog.ts";
import { Diary, STAFF } from "../testing/diary.ts";

const open = (rules, settings = {}) => new Diary(aService({ rules, horizonDays: null, ...settings }));

describe("windows", () => {
  test("starts step from the window's start, and the appointment ends inside it", () => {
    expect(open([hours("09:10", "11:40", { intervalMinutes: 45 })]).times()).toEqual(["09:10", "09:55", "10:40"]);
  });

  test("a rule holds on its weekdays only", () => {
    const diary = open([hours("09:00", "10:00", { weekdays: [7] })]);
    expect([diary.times("2038-06-19"), diary.times("2038-06-20")]).toEqual([[], ["09:00"]]);
  });

  test("an appointment may not straddle two windows, but its buffers may leave one", () => {
    const more = { intervalMinutes: 30, bufferBeforeMinutes: 30, bufferAfterMinutes: 30 };
    expect(open([hours("09:00", "10:00", more), hours("10:00", "11:00", more)]).times()).toEqual(["09:00", "10:00"]);
  });

  test("where rules overlap a time is listed once, with the roomiest", () => {
    const slots = open([hours("09:00", "11:00"), hours("10:00", "11:00", { capacity: 3 })]).slots();
    expect(slots.map(({ remaining }) => remaining)).toEqual([1, 3]);
  });

  test.each(["24:00", "00:00"])("hours may end at %s", (end) => {
    expect(open([hours("22:00", end)]).times()).toEqual(["22:00", "23:00"]);
  });

  test("hours run into the next day, even where that day is closed by an override", () => {
    const diary = open([hours("23:00", "02:00")], { overrides: [{ date: "2038-06-16", windows: [] }] });
    expect([diary.times("2038-06-16"), diary.times("2038-06-17")]).toEqual([["00:00", "01:00"], ["23:00"]]);
  });

  test("an override replaces its date's windows", () => {
    const overrides = [{ date: "2038-06-15", windows: [{ start: "14:00", end: "15:00" }] }];
    expect(open([hours("09:00", "12:00")], { overrides }).times()).toEqual(["14:00"]);
  });

  test.each([
    ["09:30", "off_grid"],
    ["09:00:01", "off_grid"],
    ["12:00", "closed"],
    ["2038-05-31T09:00", "past"],
    ["0001-01-01T09:00", "past"],
    ["9999-12-31T09:00", "beyond_horizon"],
  ])("the hidden time %s is refused as %s", (time, reason) => {
    expect(open([hours("09:00", "12:00")]).book(time)).toBe(reason);
  });
});

describe("zones", () => {
  test.each([
    ["2038-03-28", ["00:00", "01:00"]],
    ["2038-10-31", ["23:00", "00:00", "01:00", "02:00"]],
  ])("on %s, when clocks change, starts step in elapsed time", (date, times) => {
    const diary = open([hours("01:00", "04:00")], { timezone: "Europe/Berlin" });
    diary.nowMs = at("2038-01-01T00:00");
    expect(diary.times(date)).toEqual(times);
  });

  test.each([
    ["Asia/Kolkata", "03:30"],
    ["Asia/Kathmandu", "03:15"],
    ["Pacific/Chatham", "20:15"],
  ])("nine o'clock in %s is %s UTC", (timezone, time) => {
    expect(open([hours("09:00", "10:00")], { timezone }).times()).toEqual([time]);
  });

  test("the asker's date may span two of the service's", () => {
    const slots = open([hours("14:00", "16:00")]).slots("2038-06-15", { zone: "Asia/Tokyo" });
    expect(slots.map(({ startsAt }) => Date.parse(startsAt))).toEqual([at("2038-06-14T15:00"), at("14:00")]);
  });
});

describe("blackouts", () => {
  const service = aService({ rules: [hours("09:00", "12:00", { bufferAfterMinutes: 15 })] });

  test.each([
    ["one that covers a slot exactly, whatever the buffers", aBlackout("10:00", "11:00"), ["09:00", "11:00"]],
    ["one minute over an edge", aBlackout("09:59", "10:01", { service: service.slug }), ["11:00"]],
    ["one of many days", aBlackout("2038-06-01T00:00", "2038-07-01T00:00"), []],
    ["another service's", aBlackout("09:00", "12:00", { service: "other" }), ["09:00", "10:00", "11:00"]],
  ])("%s", (_, blackout, times) => expect(new Diary(service, { blackouts: [blackout] }).times()).toEqual(times));

  test("they bind staff too, as does an outside calendar", () => {
    const diary = new Diary(service, { blackouts: [aBlackout("10:00", "11:00")] });
    expect(diary.book("10:00", { actor: STAFF })).toBe("blacked_out");
    expect(diary.book("09:00", { busy: [{ fromMs: at("09:30"), toMs: at("09:45") }] })).toBe("blacked_out");
  });
});

describe("notice, judged in the service's zone and waived for staff", () => {
  test.each([
    ["inside_lead_time", { leadMinutes: 120 }, "2038-06-15T07:00:00", "2038-06-15T07:00:01"],
    ["same_day_cutoff", { sameDayCutoff: "08:00" }, "2038-06-15T07:59:59", "2038-06-15T08:00:00"],
    ["beyond_horizon", { horizonDays: 2 }, "2038-06-13T00:00:00", "2038-06-12T23:59:59"],
    ["past", {}, "2038-06-15T08:59:59", "2038-06-15T09:00:00"],
  ])("%s", (reason, settings, inTime, outOfTime) => {
    const diary = open([hours("09:00", "10:00", { capacity: 2 })], { timezone: "Asia/Tokyo", ...settings });
    diary.nowMs = at(`${outOfTime}+09:00`);
    expect(diary.book("09:00+09:00")).toBe(reason);
    expect(diary.book("09:00+09:00", { actor: STAFF })).toBe("confirmed");
    diary.nowMs = at(`${inTime}+09:00`);
    expect(diary.book("09:00+09:00")).toBe("confirmed");
  });

  test("the same-day cutoff leaves tomorrow open, and staff cannot book what is over", () => {
    const diary = open([hours("09:00", "10:00")], { sameDayCutoff: "08:00" });
    diary.nowMs = at("10:00");
    expect([diary.book("2038-06-16T09:00"), diary.book("09:00", { actor: STAFF })]).toEqual(["confirmed", "past"]);
  });
});
