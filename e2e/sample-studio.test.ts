import { expect, test } from "vitest";
import { dateOfDay, dayOfDate, minuteOfTime } from "../domain/core/time/days.ts";
import { instantOf } from "../domain/core/time/zones.ts";
import { SETTABLE_CLOCK } from "../scripts/sample/clock.ts";
import { seedStudio } from "../scripts/sample/studio/seed.ts";
import { VISITS } from "../scripts/sample/studio/week.ts";
import { startThrowaway } from "../scripts/testing/throwaway.ts";

test.for([
  ["2026-03-29", "00:01", "Europe/Berlin"],
  ["2026-06-17", "11:20", "Asia/Tokyo"],
  ["2026-09-07", "23:50", "America/Santiago"],
])(
  "a first start on %s at %s in %s has a day that shows what the diary does",
  async ([date, time, timezone], { onTestFinished }) => {
    const variables = { RATE_LIMITS: "off" };
    const app = await startThrowaway({ sampleData: false, variables, entryAddition: SETTABLE_CLOCK, log: () => {} });
    onTestFinished(app.stop);
    const { api } = app;
    const at = (wallTime) => instantOf(timezone, dayOfDate(date), minuteOfTime(wallTime));
    await seedStudio(app.url, app.adminSecret, timezone, at(time));

    const { bookings } = await api("GET /api/admin/bookings", { query: { limit: 200 } });
    expect(bookings).toHaveLength(VISITS.flatMap(({ service, later = [] }) => [service, ...later]).length);
    expect(bookings.filter(({ visit }) => visit?.index === 1)).toHaveLength(3);
    expect(
      bookings.filter(({ email, phone }) => !email.endsWith("@example.com") || !/555 01\d\d$/.test(phone)),
    ).toEqual([]);
    expect(bookings.filter(({ createdAt }) => Date.parse(createdAt) > at(time))).toEqual([]);
    expect(bookings.map(({ status }) => status)).toEqual(expect.arrayContaining(["pending", "waitlisted"]));
    expect(bookings.some(({ isNoShow }) => isNoShow)).toBe(true);
    expect((await api("GET /api/admin/misfits")).misfits.length).toBeGreaterThan(0);

    const sheet = await api("GET /api/admin/takings/day", { query: {} });
    expect(sheet).toMatchObject({ date, totals: [{ method: "cash" }, { method: "card" }] });
    expect(sheet.tips.length).toBeGreaterThan(1);
    expect(sheet.open.some(({ standing, paidMinor }) => standing === "arrived" && paidMinor > 0)).toBe(true);
    const yesterday = await api("GET /api/admin/takings/day", { query: { date: dateOfDay(dayOfDate(date) - 1) } });
    expect(yesterday.entries.length).toBeGreaterThan(5);

    // What there is to replay.
    const dayAt = async (asOf) => (await api("GET /api/admin/day", { query: { date, timezone, asOf } })).bookings;
    const [now, atMidnight] = [await dayAt(), await dayAt(new Date(at("00:00")).toISOString())];
    const changes = (field) =>
      now.filter((each) => atMidnight.some((was) => was.reference === each.reference && was[field] !== each[field]));
    expect(changes("startsAt")).toHaveLength(2);
    expect(changes("staff")).toHaveLength(1);
    expect(changes("status").map(({ status }) => status)).toContain("cancelled");
  },
);
