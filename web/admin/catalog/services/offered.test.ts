import { expect, test, vi } from "vitest";
import { newDraft, newWindow } from "./draft.ts";
import { previewWeek } from "./offered.ts";

vi.mock("../../../language/locale.ts", () => ({ locale: "en", regionalLocale: "en-GB", translated: (en) => en }));

const MONDAY_MS = Date.parse("2038-06-14T00:00:00Z");
const draft = {
  ...newDraft({ business: { kind: null, timezone: "UTC" }, services: [], resources: [] }),
  rules: [{ ...newWindow(), weekdays: [1, 2], end: "12:00" }],
};

const hours = (changes, around = {}, weeksAhead = 0) =>
  previewWeek({ ...draft, ...changes }, { resources: [], blackouts: [], ...around }, MONDAY_MS, weeksAhead)?.map(
    ({ starts }) => starts.map((start) => start.slice(11, 13)).join(" "),
  );

test("a service without a name, or switched off, has its preview", () => {
  expect(hours({ active: false })).toEqual(["09 10 11", "09 10 11", "", "", "", "", ""]);
});

test("notice, special dates and the horizon apply as they do to guests", () => {
  const overrides = [{ date: "2038-06-15", windows: [] }];
  expect(hours({ leadMinutes: 600, overrides }).slice(0, 2)).toEqual(["10 11", ""]);
  expect(hours({ horizonDays: 7 }, {}, 1).slice(0, 2)).toEqual(["09 10 11", ""]);
});

test("a teacher's hours and a closure take times away", () => {
  const shift = { weekdays: [1, 2], start: "10:00", end: "18:00" };
  const resources = [{ slug: "a", kind: "staff", timezone: "UTC", capacity: 1, hours: [shift], overrides: [] }];
  const blackouts = [{ service: null, resource: null, startsAt: "2038-06-15T11:00Z", endsAt: "2038-06-16T00:00Z" }];
  expect(hours({ staff: ["a"] }, { resources, blackouts }).slice(0, 2)).toEqual(["10 11", "10"]);
});

test.each([0, Number.NaN])("an interval of %d has no preview", (intervalMinutes) => {
  expect(hours({ rules: [{ ...draft.rules[0], intervalMinutes }] })).toBeUndefined();
});
