// What the desk sees and corrects of a booking's place and its guest's name.
import { beforeAll, expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const LINK = "https://meet.example.com/advice";

beforeAll(() =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "advice" },
    body: {
      ...{ name: "Advice", timezone: "UTC", duration: { default: 60 }, horizonDays: null },
      ...{ modes: ["in_person", "online"], meetingUrl: LINK, attendees: { min: 1, max: 3 } },
      rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }],
    },
  }),
);

async function book(date, fields) {
  const body = { service: "advice", startsAt: `${date}T09:00:00Z`, name: "見本 花子", mode: "in_person", ...fields };
  return (await site.app.api("POST /api/admin/bookings", { body })).booking;
}

test("the panel and the page have Join where only a participant attends online", async () => {
  const { reference } = await book("2038-06-15");
  const body = { name: "Sample Viewer", email: "viewer@example.com", isOnline: true };
  await site.app.api("POST /api/admin/bookings/:reference/participants", { params: { reference }, body });
  const page = await site.visitAsStaff(`/admin/bookings/${reference}`, PHONE);
  const link = () => page.getByRole("link", { name: "Join" }).getAttribute("href");
  expect(await link()).toBe(LINK);
  await page.goto(`/admin/calendar?date=2038-06-15&booking=${reference}`);
  expect(await link()).toBe(LINK);
  await inspect(page, "desk-participant-online");
});

test("a reading is corrected and removed with the other details", async () => {
  const { reference } = await book("2038-06-16", { nameReading: "ミホン ハナコ" });
  const page = await site.visitAsStaff(`/admin/bookings/${reference}`);
  for (const typed of ["ミモト ハナコ", ""]) {
    await page.getByRole("button", { name: "Edit", exact: true }).click();
    await page.getByLabel("Reading of the name").fill(typed);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "hidden" });
    const { booking } = await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
    expect(booking.nameReading).toBe(typed || null);
  }
});
