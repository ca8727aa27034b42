import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, daily, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { accept, becomes, hold, queue, skipSeconds } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const ask = (service, from, to = from) => asStaff("GET", `/insights?${new URLSearchParams({ service, from, to })}`);
const insightsOf = async (...question) => bodyOf(await ask(...question));
const cellsOf = ({ occupancy }) =>
  occupancy.cells.map((cell) => `${cell.weekday} ${cell.hour}h ${cell.bookedMinutes}/${cell.offeredMinutes}`);

test("seats, cancellations and waiters are counted, and holds and closures are not", async () => {
  const service = await makeService({
    capacityUnit: "seats",
    attendees: { max: 4 },
    waitlist: true,
    duration: { default: 90 },
    rules: daily({ end: "12:00", capacity: 4 }),
  });
  const [early, late] = [at(TUESDAY, "09:00"), at(TUESDAY, "10:30")];
  bodyOf(
    await asStaff("POST", "/blackouts", { service, startsAt: at(WEDNESDAY, "09:30"), endsAt: at(WEDNESDAY, "12:00") }),
  );
  const leaver = await book(service, early, { attendees: 4 });
  const lucky = await queue(service, early, { attendees: 3 });
  await queue(service, early, { attendees: 2 });
  bodyOf(await cancel(await queue(service, early, { attendees: 2 })));
  bodyOf(await cancel(leaver));
  await becomes(lucky, "held");
  bodyOf(await accept(lucky));
  await hold(service, late);
  bodyOf(await cancel(await hold(service, late)));
  await book(service, late);

  await eventually(async () => {
    const insights = await insightsOf(service, TUESDAY, WEDNESDAY);
    expect(insights.totals).toEqual({ bookings: 3, cancelled: 1, noShows: 0, waited: 3, placed: 1, takings: [] });
    expect(insights.intervals.map(({ bookings }) => bookings)).toEqual([3, 0]);
    expect(cellsOf(insights)).toEqual(["2 9h 180/240", "2 10h 120/240", "2 11h 60/240", "3 9h 0/120"]);
  });
});

test.each([
  ["2038-03-28", "01:00", ["7 1h 0/60", "7 3h 60/60"]],
  ["2038-10-31", "01:00", ["7 1h 0/60", "7 2h 60/120", "7 3h 0/60"]],
])("hours follow the service's clock when it changes on %s", async (date, utcTime, cells) => {
  const service = await makeService({ timezone: "Europe/Berlin", rules: daily({ start: "01:00", end: "04:00" }) });
  await book(service, at(date, utcTime));
  await eventually(async () => expect(cellsOf(await insightsOf(service, date))).toEqual(cells));
});

test("a guest who misses a required check-in is a no-show, and a lapsed hold is not", async () => {
  const service = await makeService({ checkInGraceMinutes: 5 });
  await book(service, at(TUESDAY, "09:00"));
  await hold(service, at(TUESDAY, "10:00"));
  skipSeconds((Date.parse(at(TUESDAY, "09:10")) - Date.now()) / 1000);
  await book(service, at(TUESDAY, "10:00"));
  await eventually(async () =>
    expect((await insightsOf(service, TUESDAY)).totals).toMatchObject({ bookings: 2, noShows: 1 }),
  );
});

test("a period is cut into days, weeks or months, and is at most a year", async () => {
  const service = await makeService();
  const starts = async (to) => (await insightsOf(service, TUESDAY, to)).intervals.map(({ from }) => from.slice(5));
  expect(await starts("2038-06-30")).toEqual(["06-15", "06-21", "06-28"]);
  expect(await starts("2038-10-01")).toEqual(["06-15", "07-01", "08-01", "09-01", "10-01"]);
  expect(await starts("2039-06-15")).toHaveLength(13);
  expect(outcomeOf(await ask(service, TUESDAY, "2039-06-16"))).toBe("invalid_input");
  expect(outcomeOf(await ask(service, WEDNESDAY, TUESDAY))).toBe("invalid_input");
  expect((await ask("unknown", TUESDAY)).status).toBe(404);
});
