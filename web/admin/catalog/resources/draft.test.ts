import { expect, test, vi } from "vitest";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { dateOfDay } from "../../../../domain/core/time/days.ts";
import { draftOf, newShift, settingsOf } from "./draft.ts";

vi.mock("../../../language/locale.ts", () => ({ locale: "en", regionalLocale: "en-GB", translated: (en) => en }));

const SETUP = { business: { timezone: "UTC", hours: null }, services: [], resources: [] };
const ANN = { slug: "ann", name: "Ann", kind: "staff", timezone: "UTC", capacity: 1, hours: null, version: 1 };

test("past shifts are kept out of sight, and give way only at the limit", () => {
  const past = Array.from({ length: LIMITS.overrides - 1 }, (_, index) => ({
    date: dateOfDay(1000 + index),
    windows: [],
  }));
  const coming = { date: "2238-06-15", windows: [] };
  const draft = draftOf({ ...ANN, overrides: [...past, coming] }, SETUP);
  expect(draft.shifts).toMatchObject([{ date: coming.date, isOff: true }]);
  expect(settingsOf(draft).overrides).toEqual([coming, ...past.toReversed()]);

  const { overrides } = settingsOf({ ...draft, shifts: [...draft.shifts, newShift(draft, "2238-06-16")] });
  expect(overrides.slice(2)).toEqual(past.slice(1).toReversed());
});
