import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

test("staff add a subscription, get its link, and narrow the list by an address that lasts", async () => {
  const price = { amountMinor: 4500, currency: "EUR" };
  const plan = { name: "Eight classes", timezone: "UTC", services: [], quota: { bookings: 8, per: "month" }, price };
  await site.app.api("PUT /api/admin/plans/:slug", { params: { slug: "eight" }, body: plan });
  const body = { plan: "eight", name: "Later Guest", email: "later@example.com", startsOn: "2138-06-15" };
  await site.app.api("POST /api/admin/subscriptions", { body });

  const page = await site.visitAsStaff("/admin/subscriptions", DESKTOP);
  await page.getByRole("button", { name: "New subscription" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Plan").selectOption("eight");
  await dialog.getByLabel("Name").fill("Sample Guest");
  await dialog.getByLabel("E-mail").fill("guest@example.com");
  await screenshot(page, "subscriptions-new");
  await dialog.getByRole("button", { name: "Create subscription" }).click();
  await page.getByText(/\/subscription\/\w{12}#token=/).waitFor();
  await page.getByRole("button", { name: "More filters" }).click();
  await page.getByRole("table").waitFor();
  await expectAccessible(page);
  await screenshot(page, "subscriptions");

  await page.getByLabel("Status").selectOption("inactive");
  await page.waitForURL(/status=inactive/);
  expect(await page.getByRole("link", { name: "Export CSV" }).getAttribute("href")).toContain(".csv?status=inactive");

  const listed = () => site.app.api("GET /api/admin/subscriptions", {});
  await expect.poll(async () => (await listed()).subscriptions, { timeout: 20_000 }).toHaveLength(2);
  const phone = await site.visitAsStaff(page.url(), { ...PHONE, colorScheme: "dark" });
  await phone.getByRole("table").waitFor();
  expect(await phone.getByRole("table").getByRole("link").allTextContents()).toEqual(["Later Guest"]);
  await expectAccessible(phone);
  await screenshot(phone, "subscriptions-phone");
}, 90_000);
