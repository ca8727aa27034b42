import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false, variables: { RETENTION_DAYS: "365" } });

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

beforeAll(async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const body = { name: "Sample lesson", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "lesson" }, body });
});

async function book(time, email) {
  const body = { service: "lesson", startsAt: `2038-06-15T${time}:00Z`, name: "Sample Guest", email, consent: true };
  return (await site.app.api("POST /api/bookings", { body })).booking;
}

test("an admin finds a person, downloads their data and erases it, from the browser too", async () => {
  const booking = await book("10:00", "leaving@example.com");
  const page = await site.visitAsStaff(`/admin/bookings/${booking.reference}`, { ...PHONE, colorScheme: "dark" });
  const kept = () => page.evaluate(() => JSON.stringify({ ...sessionStorage }));
  await press(page, "Edit");
  await page.getByRole("dialog").getByLabel("Name").fill("Sample Leaver");
  await press(page, "Save details");
  await expect.poll(kept).toContain("Sample Leaver");

  await page.goto("/admin/privacy");
  await page.getByText("erased 365 days after").waitFor();
  await page.getByLabel("Their e-mail address").fill("LEAVING@example.com");
  await page.keyboard.press("Enter");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download their data")]);
  expect(JSON.parse(readFileSync(await file.path(), "utf8")).bookings[0].booking.name).toBe("Sample Leaver");
  await expectAccessible(page);
  await screenshot(page, "privacy");
  await press(page, "Erase their data");
  await page.getByText("Still to come: 1 booking.").waitFor();
  await screenshot(page, "privacy-confirm");
  await press(page, "Erase for good");
  await page.getByText("The data is erased.").waitFor();
  expect(await kept()).not.toMatch(/leav/i);

  await page.goto(`/admin/bookings/${booking.reference}`);
  await page.getByRole("heading", { name: "Erased guest" }).waitFor();
  expect(await page.locator("body").innerText()).not.toMatch(/leav/i);
  await screenshot(page, "booking-erased");
});

test("an admin verifies and rebuilds, and sees trouble in words", async () => {
  const { reference } = await book("11:00", "staying@example.com");
  const page = await site.visitAsStaff("/admin/health", DESKTOP);
  await page.getByText("Nothing is stuck.").waitFor();
  await press(page, "Rebuild");
  await page.getByText("The lists were rebuilt").waitFor();
  await press(page, "Verify");
  await page.getByText("No differences in").waitFor();

  // A sound instance has no trouble to show, so these answers are staged.
  const owner = { name: "Sample lesson", date: "2038-06-15" };
  const differences = [{ kind: "row_differs", reference, owner, detail: "bookings row differs in status" }];
  const progress = { objectsDone: 1, objects: 3, bookings: 2 };
  const pages = [{ differences, progress, nextCursor: "next" }, null, { differences, progress, nextCursor: null }];
  await page.route("**/ledger/verify", (route) => {
    const json = pages.shift();
    return json && route.fulfill({ json });
  });
  await page.route("**/ledger/health", async (route) => {
    const json = await (await route.fetch()).json();
    const parked = ["booking_confirmed", "calendar_create"].map((notice) => ({ reference, notice, attempts: 12 }));
    await route.fulfill({ json: { ...json, homes: [{ ...json.homes[0], parked, parkedDeliveries: 2 }] } });
  });
  await press(page, "Refresh");
  await press(page, "Verify");
  await expect.poll(() => pages.length).toBe(1);
  await press(page, "Stop");
  await press(page, "Continue");
  await page.getByText("2 differences found.").waitFor();
  await page.getByText("1 day needs a look.").waitFor();
  await expectAccessible(page);
  await screenshot(page, "health");
  await press(page, "Retry all listed");
  await page.getByText("0 messages queued again.").waitFor();

  await page.route(`**/api/admin/bookings/${reference}`, async (route) => {
    const json = await (await route.fetch()).json();
    const notifications = json.notifications.map((each) => ({ ...each, status: "parked" }));
    await route.fulfill({ json: { ...json, notifications } });
  });
  await page.getByRole("region", { name: "Verify and rebuild" }).getByRole("link").first().click();
  await press(page, "Try sending again");
  await page.getByText("There is nothing left to send.").waitFor();
  await screenshot(page, "booking-parked");
  await page.unrouteAll({ behavior: "ignoreErrors" });
});
