import { expect, test } from "vitest";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import { spanOfDay } from "../../../domain/core/time/zones.ts";
import { periodOf, readPeriod } from "./period.ts";

const ZONE = "Europe/Berlin";
const TYPED = { firstDay: "2038-06-15", from: "09:00", until: "10:00", lastDay: "" };

test.each(["2038-06-15", "2038-03-28", "2038-10-31"])("the whole of %s is typed and read back", (date) => {
  const span = spanOfDay(ZONE, dayOfDate(date));
  expect(periodOf(span, ZONE)).toEqual({ firstDay: date, from: "00:00", until: "24:00", lastDay: "" });
  expect(readPeriod(periodOf(span, ZONE), ZONE, 31)).toEqual(span);
});

test.each([
  [{ from: "soon" }, "from", "badTime"],
  [{ until: "25:00" }, "until", "badTime"],
  [{ until: "09:00" }, "until", "endsFirst"],
  [{ lastDay: "2038-06-14" }, "lastDay", "badDay"],
  [{ lastDay: "2038-07-16" }, "lastDay", "tooLong"],
])("%o is at fault", (typed, field, fault) => {
  expect(readPeriod({ ...TYPED, ...typed }, ZONE, 31)).toEqual({ field, fault });
});
