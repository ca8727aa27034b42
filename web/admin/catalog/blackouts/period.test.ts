import { expect, test } from "vitest";
import { readPeriod } from "./period.ts";

const day = { length: "wholeDays", firstDay: "2038-03-14", lastDay: "", startTime: "", endTime: "" };
const times = { ...day, length: "betweenTimes", startTime: "13:00", endTime: "24:00" };

test("a whole day runs from midnight to midnight in its zone, also when the clocks change", () => {
  expect(readPeriod(day, "America/New_York")).toEqual({
    startsAt: "2038-03-14T05:00:00.000Z",
    endsAt: "2038-03-15T04:00:00.000Z",
  });
});

test("the last day is included", () => {
  expect(readPeriod({ ...day, lastDay: "2038-03-16" }, "Asia/Tokyo").endsAt).toBe("2038-03-16T15:00:00.000Z");
});

test("times are read on the zone's clock", () => {
  expect(readPeriod(times, "Asia/Kolkata")).toEqual({
    startsAt: "2038-03-14T07:30:00.000Z",
    endsAt: "2038-03-14T18:30:00.000Z",
  });
});

test.each([
  [{ ...day, firstDay: "" }, ["firstDay"]],
  [{ ...day, firstDay: "0038-03-14" }, ["firstDay"]],
  [{ ...day, lastDay: "2038-03-13" }, ["lastDay"]],
  [{ ...times, startTime: "noon", endTime: "25:00" }, ["startTime", "endTime"]],
  [{ ...times, endTime: "13:00" }, ["endTime"]],
])("%j is at fault in %j", (period, fields) => expect(readPeriod(period, "UTC")).toEqual(fields));
