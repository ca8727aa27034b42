import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const at = (day, hour) => `2038-06-${day}T${hour}:00:00.000Z`;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const card = (page, name) => page.getByRole("region", { name, exact: true });
const time = (page, startsAt) => page.locator(`button:has(time[datetime="${startsAt}"])`);
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));
const book = async (body) =>
  (await site.app.api("POST /api/admin/bookings", { body: { service: "pottery", name: "Sample Guest", ...body } }))
    .booking;

async function inspect(page, name) {
  await expectAccessible(page);
  await screenshot(page, name);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page);
  await screenshot(page, `${name}-phone`);
}

beforeAll(async () => {
  const body = {
    name: "Pottery",
    timezone: "UTC",
    duration: { default: 60 },
    attendees: { max: 3 },
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 1 }],
    price: { amountMinor: 4000, currency: "EUR", per: "attendee" },
    addOns: [{ key: "glaze", name: "Glazing", amountMinor: 950 }],
    questions: [{ key: "level", label: "Experience", type: "choice", options: ["None", "Some"], required: true }],
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "pottery" }, body });
});

test("staff amend a booking, record a payment and a refund, and replay shows each", async () => {
  const { reference } = await book({ startsAt: at(14, "10"), answers: { level: "None" } });
  const page = await site.visitAsStaff(`/admin/bookings/${reference}`);
  const [dialog, money] = [page.getByRole("dialog"), card(page, "Payment")];

  await button(page, "Change add-ons").click();
  await page.getByLabel("Glazing").check();
  await textOf(dialog).toContain("from €40.00 to €49.50");
  await button(page, "Save add-ons").click();
  await textOf(money).toContain("€49.50 to pay");
  await button(page, "Change answers").click();
  await page.getByLabel("Experience").selectOption("Some");
  await button(page, "Save answers").click();
  await button(page, "Add participant").click();
  await dialog.getByLabel("Name").fill("Sample Friend");
  await dialog.getByLabel("E-mail").fill("friend@example.com");
  await textOf(dialog).toContain("from €49.50 to €89.50");
  await button(page, "Send invitation").click();
  await textOf(money).toContain("€89.50 to pay");

  await button(page, "Record payment").click();
  await page.getByLabel("Amount").fill("１００");
  await screenshot(page, "money-payment");
  await button(page, "Save payment").click();
  await textOf(money).toContain("€10.50 to refund");
  await button(page, "Record refund").click();
  await page.getByLabel("Amount").fill("101");
  await button(page, "Save refund").click();
  await textOf(dialog.getByRole("alert")).toContain("more than what has been paid");
  await page.getByLabel("Amount").fill("10,5");
  await button(page, "Save refund").click();
  await textOf(money).toContain("Settled");

  await textOf(card(page, "Trail")).toMatch(
    /Price changed.*€40\.00.*€49\.50.*Answers changed.*Experience.*None.*Some.*Participant invited.*Sample Friend.*€100\.00 · Cash.*€10\.50 · Cash/,
  );
  await page.getByRole("button", { name: /^Payment recorded/ }).click();
  await textOf(money).toMatch(/€89\.50 to pay.*€10\.50 to refund/);
  expect(await money.getByRole("button").count()).toBe(0);
  await inspect(page, "money-replay");
});

test("an invitation waits for the guest, not for staff", async () => {
  const page = await site.visitAsStaff("/admin/new?service=pottery&date=2038-06-16");
  await time(page, at(16, "10")).click();
  await page.getByLabel("Name").fill("Sample Invitee");
  await page.getByLabel("Invite the guest to accept").check();
  await button(page, "Send invitation").click();
  await textOf(page.getByRole("alert")).toContain("the invitation goes to");
  await page.getByLabel("E-mail").fill("invitee@example.com");
  await button(page, "Send invitation").click();
  await page.getByRole("link", { name: "Open booking" }).click();
  await button(page, "Accept for guest").waitFor();
  await textOf(card(page, "The booking now").locator(".badge")).toBe("Invited");

  await page.getByRole("link", { name: "To do" }).click();
  await textOf(card(page, "Waiting for the guest")).toContain("Sample Invitee");
  await page.getByText("Nothing needs you right now.").waitFor();
  await screenshot(page, "money-queue");
});

test("a series skips a taken date, and is cancelled from one date on", async () => {
  await book({ startsAt: at(22, "14") });
  const page = await site.visitAsStaff("/admin/new?service=pottery&date=2038-06-15");
  await time(page, at(15, "14")).click();
  await page.getByLabel("Name").fill("Sample Regular");
  await page.getByLabel("Repeat weekly").check();
  await button(page, "Book").click();
  await textOf(page.getByRole("alert")).toMatch(/22.*is not available/);
  await inspect(page, "money-series");
  await button(page, "Skip these dates").click();
  await textOf(page.locator(".price-summary")).toContain("Total for 3 dates €120.00");
  await button(page, "Book").click();
  await page.getByRole("link", { name: "Open booking" }).click();

  const series = card(page, "Series");
  await series.getByRole("link").first().click();
  await textOf(series).toContain("Date 2 of 3");
  await button(page, "Cancel").click();
  await page.getByLabel("This and the following").check();
  await button(page, "Cancel booking").click();
  await expect.poll(() => series.locator(".badge").allInnerTexts()).toEqual(["Confirmed", "Cancelled", "Cancelled"]);
  await screenshot(page, "money-series-cancelled");
});
