import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

async function enter(route, letter) {
  const guest = { name: `Sample ${letter}`, email: `${letter}@example.com`, consent: true };
  return (await site.app.api(route, { body: { service: "choir", startsAt: "2038-06-15T10:00:00Z", ...guest } }))
    .booking;
}

test("the desk follows a line as it moves, removes a waiter and takes an offer for a caller", async () => {
  const rules = [{ weekdays: [2], start: "10:00", end: "11:00" }];
  const body = { name: "Choir", timezone: "UTC", duration: { default: 60 }, horizonDays: null, waitlist: true, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "choir" }, body });
  const page = await site.visitAsStaff("/admin/waitlist", DESKTOP);
  const button = (name) => page.getByRole("button", { name });
  const namesIn = (name) =>
    expect.poll(() => page.getByRole("region", { name }).getByRole("link").allInnerTexts(), { timeout: 15_000 });
  await page.getByText("Nobody is waiting.").waitFor();

  const { reference } = await enter("POST /api/bookings", "A");
  for (const letter of "BCD") await enter("POST /api/waitlist", letter);
  await namesIn("In line").toEqual(["Sample B", "Sample C", "Sample D"]);
  await site.app.api("POST /api/admin/bookings/:reference/cancel", { params: { reference }, body: {} });
  await namesIn("Open offers").toEqual(["Sample B"]);
  await namesIn("In line").toEqual(["Sample C", "Sample D"]);
  await expectAccessible(page);
  await screenshot(page, "waitlist");
  await page.setViewportSize(PHONE.viewport);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await screenshot(page, "waitlist-phone");
  await page.setViewportSize(DESKTOP.viewport);

  await button("Remove: Sample C").click();
  await button("Remove from waitlist").click();
  await namesIn("In line").toEqual(["Sample D"]);
  await page.getByText("Number 1 in line").waitFor();

  await page.getByRole("link", { name: "Sample B" }).click();
  await page.getByRole("region", { name: "Trail" }).getByText("Joined the waitlist").waitFor();
  expect(await page.locator(".actions-now button").allInnerTexts()).toEqual([
    "Take offer",
    "Edit",
    "Private link",
    "Remove",
  ]);
  await screenshot(page, "waitlist-offer");
  await button("Take offer").click();
  await button("Take the place").click();
  await button("Move").waitFor();
});
