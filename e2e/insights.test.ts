import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const rules = [{ weekdays: [1, 2, 3, 4, 5], start: "09:00", end: "13:00", capacity: 4 }];
const save = (slug, name) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: { name, timezone: "UTC", duration: { default: 60 }, horizonDays: null, waitlist: true, rules },
  });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("the charts carry their numbers, and the address keeps the period", async () => {
  await save("yoga", "Yoga");
  const guest = (hour) => ({
    service: "yoga",
    startsAt: `2038-06-15T${hour}:00:00Z`,
    name: "Sample Guest",
    email: "guest@example.com",
    consent: true,
  });
  for (const hour of ["09", "09", "09", "09", "10", "10", "10", "11", "11", "12"])
    await site.app.api("POST /api/bookings", { body: guest(hour) });
  await site.app.api("POST /api/waitlist", { body: guest("09") });
  const { booking } = await site.app.api("POST /api/bookings", { body: guest("12") });
  await site.app.api("POST /api/admin/bookings/:reference/cancel", {
    params: { reference: booking.reference },
    body: {},
  });
  const query = { service: "yoga", from: "2038-06-14", to: "2038-06-20" };
  await expect.poll(async () => (await site.app.api("GET /api/admin/insights", { query })).totals.cancelled).toBe(1);

  const page = await site.visitAsStaff("/admin/insights?service=yoga");
  await page.getByText("Nobody booked or waited").waitFor();
  await page.getByLabel("From", { exact: true }).fill(query.from);
  await page.getByLabel("To", { exact: true }).fill("2040-01-01");
  await press(page, "Show");
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("at most 366 days");
  await page.getByLabel("To", { exact: true }).fill(query.to);
  await press(page, "Show");
  const region = (name) => page.getByRole("region", { name });
  await expect.poll(() => region("Occupancy").innerText()).toContain("10 of 80 hours");
  expect(await region("Occupancy").locator("td:nth-child(3)").allInnerTexts()).toEqual(["100%", "75%", "50%", "25%"]);
  expect(await region("Cancellations").innerText()).toContain("1 of 11");
  expect(await region("Waitlist demand").innerText()).toContain("1 joined, 0 got a place");
  await expectAccessible(page);
  await screenshot(page, "insights-desktop");

  const phone = await site.visitAsStaff(page.url(), { ...PHONE, colorScheme: "dark" });
  await phone.getByRole("cell", { name: "75%" }).waitFor();
  await screenshot(phone, "insights-phone");
  await phone.getByRole("checkbox", { name: "Show hours" }).check();
  await phone.getByRole("cell", { name: "3 of 4" }).waitFor();
  await expectAccessible(phone);
});
