import { expect, test, vi } from "vitest";
import { formatZone } from "./format.ts";

vi.mock("./locale.ts", () => ({ regionalLocale: "en-GB" }));

test("a zone is named with one place, its city, on any date", () => {
  const dates = ["1975-06-15", "2026-12-21", "2038-06-15", "2045-01-15"];
  const names = Intl.supportedValuesOf("timeZone").flatMap((zone) => dates.map((date) => formatZone(zone, date)));
  expect(names.filter((name) => name.split("(").length > 2)).toEqual([]);
  expect(formatZone("Europe/Berlin", "2038-06-15")).toBe("Central European Time (Berlin)");
});
