import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { screenshot } from "./testing/browser.ts";
import { inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const GUEST = { name: "Sample Guest", email: "guest@example.com", consent: true };
const button = (page, name) => page.getByRole("button", { name, exact: true });
const card = (page, name) => page.getByRole("region", { name, exact: true });
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));

test("staff make a plan, approve and suspend a subscription, mark its invoice paid and replay it", async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 1 }];
  const body = { name: "Pottery", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "pottery" }, body });

  const page = await site.visitAsStaff("/admin/new-plan");
  await page.getByLabel("Name", { exact: true }).fill("Clay Club");
  await page.getByLabel("Staff approve each request first").check();
  await page.getByLabel("This plan has a price").check();
  await page.getByLabel("Currency").selectOption("EUR");
  await button(page, "Save plan").click();
  await textOf(page.getByRole("alert")).toContain("Choose at least one service");
  await page.getByLabel("Pottery").check();
  await page.locator('[name="price/amountMinor"]').fill("49,90");
  await inspectBothLooks(page, "plan-editor");
  await button(page, "Save plan").click();
  await textOf(page.getByRole("main")).toMatch(/Clay Club is saved.*€49\.90/);
  await screenshot(page, "plans");

  const claim = { params: { slug: "clay-club" }, body: GUEST };
  const { subscription, manageToken } = await site.app.api("POST /api/plans/:slug/claim", claim);
  await page.goto(`/admin/subscriptions/${subscription.reference}`);
  await button(page, "Approve").click();
  await button(page, "Approve subscription").click();
  await textOf(card(page, "The subscription now")).toContain("Active");

  const paying = {
    ...GUEST,
    service: "pottery",
    subscription: { reference: subscription.reference, token: manageToken },
  };
  const book = (startsAt) => site.app.api("POST /api/bookings", { body: { ...paying, startsAt } });
  const { booking } = await book("2038-06-14T10:00:00.000Z");
  await book("2038-06-15T10:00:00.000Z");
  // The list of its bookings comes from the projection, which follows a moment later.
  const params = { reference: subscription.reference };
  await expect
    .poll(async () => (await site.app.api("GET /api/admin/subscriptions/:reference", { params })).bookings)
    .toHaveLength(2);
  await page.goto(`/admin/bookings/${booking.reference}`);
  await page.getByRole("link", { name: /^Clay Club/ }).click();

  await button(page, "Suspend").click();
  await page.getByLabel("Resumes on").fill("2038-06-15");
  await textOf(page.getByRole("dialog")).toContain("1 future booking will stay booked at the ordinary price");
  await expectAccessible(page);
  await screenshot(page, "subscription-suspend");
  await button(page, "Suspend subscription").click();
  await expect.poll(() => card(page, "Future bookings").getByText("Not covered").count()).toBe(1);

  await page.getByRole("button", { name: /^Mark paid/ }).click();
  await button(page, "Mark as paid").click();
  await page.getByRole("button", { name: /^View and print/ }).click();
  await textOf(card(page, "Invoices")).toMatch(/€49\.90 Paid/);
  await inspectBothLooks(page, "subscription");

  await card(page, "Trail")
    .getByRole("button", { name: /^Invoice issued/ })
    .click();
  await textOf(card(page, "Invoices")).toMatch(/€49\.90 Unpaid/);
  await page.getByRole("slider").press("Home");
  await textOf(card(page, "The subscription after event 1")).not.toContain("Starts");
  await textOf(card(page, "Invoices")).toContain("No invoice has been issued");
  await button(page, "Back to now").click();
  await textOf(card(page, "The subscription now")).toContain("Suspended until");
});
