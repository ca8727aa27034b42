import { expect, test } from "vitest";
import { seriesStarts } from "../../../../domain/booking/series/series.ts";
import { seriesDates } from "./series-dates.ts";

const ZONES = ["UTC", "Asia/Tokyo", "Europe/Berlin", "America/St_Johns", "Australia/Lord_Howe", "America/Santiago"];

test.each(ZONES)("the page lists the starts that the server books, in %s", (zone) => {
  // Every half hour of a weekend, so that some dates fall into each gap and each repeated hour.
  for (let step = 0; step < 96; step++) {
    const firstMs = Date.parse("2038-01-09T00:00:00Z") + step * 1_800_000;
    const listed = seriesDates(zone, firstMs, 1, 52).map(({ startsAtMs }) => startsAtMs);
    expect(listed).toEqual(seriesStarts(zone, firstMs, { interval: 1, count: 52, skip: [] }));
  }
});

test("a date is named as in the service's zone", () => {
  const dates = seriesDates("Asia/Tokyo", Date.parse("2038-06-14T23:00:00Z"), 2, 2);
  expect(dates.map(({ date }) => date)).toEqual(["2038-06-15", "2038-06-29"]);
});
