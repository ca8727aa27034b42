import { expect, test } from "vitest";
import { at, book, detailOf, freeStarts, makeService, SETTINGS, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";

test("a service is loaded as it was saved, and can be sent back as it is", async () => {
  const window = {
    start: "22:00",
    end: "02:00",
    intervalMinutes: 20,
    bufferBeforeMinutes: 5,
    bufferAfterMinutes: 10,
    capacity: 8,
  };
  const settings = {
    name: "見本 'Class'",
    description: "Two\nlines",
    timezone: "Asia/Kathmandu",
    active: false,
    duration: { default: 60, min: 30, max: 90, step: 30 },
    attendees: { min: 2, max: 4 },
    capacityUnit: "seats",
    requiresConfirmation: true,
    modes: ["online"],
    leadMinutes: 90,
    sameDayCutoff: "12:00",
    horizonDays: null,
    changeCutoffMinutes: 120,
    rules: [
      { ...window, weekdays: [1, 3] },
      { weekdays: [6], start: "00:00", end: "24:00" },
    ],
    overrides: [{ date: TUESDAY, windows: [window] }],
  };
  const created = await asStaff("PUT", "/services/round-trip", settings);
  expect(created).toMatchObject({ status: 201, body: { service: settings } });
  const replaced = await asStaff("PUT", "/services/round-trip", created.body.service);
  expect([replaced.status, replaced.body.service]).toEqual([200, { ...created.body.service, version: 2 }]);
});

test("a blackout closes its slots at once and cancels nothing", async () => {
  const service = await makeService();
  const booking = await book(service, at(TUESDAY, "10:00"));
  const closure = { service, startsAt: at(TUESDAY, "09:00"), endsAt: at(TUESDAY, "16:00"), reason: "Training" };
  const { blackout } = bodyOf(await asStaff("POST", "/blackouts", closure));
  expect(bodyOf(await asStaff("GET", "/availability-summary")).blackouts).toEqual([
    { ...closure, id: blackout.id, resource: null, isSession: false },
  ]);
  expect(await freeStarts(service, TUESDAY)).toEqual([at(TUESDAY, "16:00")]);
  expect((await detailOf(booking)).booking.status).toBe("confirmed");
});

test("a service's zone can change until its first booking", async () => {
  const service = await makeService();
  const setZone = (timezone) => asStaff("PUT", `/services/${service}`, { ...SETTINGS, timezone });
  expect(outcomeOf(await setZone("Asia/Tokyo"))).toBe(200);
  await book(service, at(TUESDAY, "01:00"));
  expect((await setZone("UTC")).body.errors).toMatchObject([{ status: "422", source: { pointer: "/timezone" } }]);
  expect(outcomeOf(await setZone("Asia/Tokyo"))).toBe(200);
});
