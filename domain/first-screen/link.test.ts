import { expect, test } from "vitest";
import { linkedDate } from "./link.ts";

const read = (date) => linkedDate(new URLSearchParams({ date }));

test("a link's day is read", () => expect(read("2038-06-15")).toBe("2038-06-15"));

test.each(["2038-02-30", "2038-06", "9999-01-01", "tomorrow"])("%s is ignored", (date) =>
  expect(read(date)).toBeUndefined(),
);
