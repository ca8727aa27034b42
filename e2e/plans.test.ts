import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name }).click();
const day = dateInDays(3);

async function look(page, name) {
  await expectAccessible(page);
  await screenshot(page, `plans-${name}`);
}

async function offerCard() {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const price = { amountMinor: 2000, currency: "USD" };
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "lesson" },
    body: { name: "Sample lesson", timezone: "UTC", duration: { default: 60 }, rules, price },
  });
  await site.app.api("PUT /api/admin/plans/:slug", {
    params: { slug: "card" },
    body: {
      name: "Sample card",
      timezone: "UTC",
      services: ["lesson"],
      quota: { bookings: 2, per: "total" },
      discount: { percent: 75 },
      price: { amountMinor: 2500, currency: "USD" },
      signUpFeeMinor: 500,
    },
  });
}

async function review(page, hour) {
  await follow(page, "Book Sample lesson with this plan");
  await pickTime(page, `${day}T${hour}:00:00.000Z`);
  await page.getByRole("heading", { name: "Check and book" }).waitFor();
  await page.getByRole("checkbox", { name: /I agree/ }).check();
}

test("a guest claims a plan, spends its credits, books without it, prints an invoice and cancels", async () => {
  await offerCard();
  const page = await site.visit("/book", DESKTOP);
  await follow(page, "See our plans");
  await page.getByText("2 bookings in total").waitFor();
  await look(page, "list");
  await follow(page, "Choose this plan");
  await press(page, "Subscribe");
  await page.getByRole("link", { name: "Enter your name" }).waitFor();
  await page.getByLabel("Name").fill("Sample Guest");
  await page.getByLabel("E-mail").fill("guest@example.com");
  await page.getByRole("checkbox").check();
  await look(page, "claim");
  await press(page, "Subscribe");
  const link = await page.getByText("#token=").innerText();
  await look(page, "claimed");

  await review(page, "09");
  await page.getByText("You have 2 bookings left on this plan.").waitFor();
  await look(page, "review");
  await press(page, "Confirm booking");
  await page.getByText("#token=").waitFor();
  await page.getByText("$5.00", { exact: true }).waitFor();
  await follow(page, "Sample card");

  // Two devices see the last credit, and the slower one is refused.
  const phone = await site.visit(link, { ...PHONE, colorScheme: "dark" });
  await phone.getByText("1 booking left").waitFor();
  expect(phone.url()).not.toContain("token");
  await review(phone, "11");
  await phone.getByText("You have 1 booking left").waitFor();
  await review(page, "10");
  await press(page, "Confirm booking");
  await page.goto(await page.getByText("#token=").innerText());
  await page.getByRole("region", { name: "Details" }).getByRole("link", { name: "Sample card" }).click();
  await page.getByText("None left").waitFor();

  await press(phone, "Confirm booking");
  await phone.getByRole("alert").getByText("no credit left").waitFor();
  await phone.getByText("You have 0 bookings left").waitFor();
  await look(phone, "exhausted");
  await phone.getByRole("checkbox", { name: "Use my plan" }).uncheck();
  await press(phone, "Confirm booking");
  await phone.getByText("#token=").waitFor();
  await phone.getByText("$20.00", { exact: true }).waitFor();
  expect(await phone.getByText("Sample card").count()).toBe(0);

  await follow(page, /^Invoice /);
  await page.getByRole("row", { name: "Total $30.00" }).waitFor();
  await look(page, "invoice");
  await page.emulateMedia({ media: "print" });
  expect(await page.getByRole("link").count()).toBe(0);
  expect(await page.getByRole("table").count()).toBe(1);
  await screenshot(page, "plans-printed");

  await phone.goto(link);
  await press(phone, "Cancel plan");
  await phone.getByText("If you cancel now, the plan ends on").waitFor();
  await press(phone, "Yes, cancel the plan");
  await phone.getByText("Your plan is cancelled.").waitFor();
  await phone.getByText("Ending", { exact: true }).waitFor();
  await look(phone, "cancelled");
}, 120_000);
