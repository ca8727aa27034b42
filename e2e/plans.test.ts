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

async function offerCard(slug = "card", settings = {}) {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const price = { amountMinor: 2000, currency: "USD" };
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "lesson" },
    body: { name: "Sample lesson", timezone: "UTC", duration: { default: 60 }, rules, price },
  });
  await site.app.api("PUT /api/admin/plans/:slug", {
    params: { slug },
    body: {
      name: "Sample card",
      timezone: "UTC",
      services: ["lesson"],
      quota: { bookings: 2, per: "total" },
      discount: { percent: 75 },
      price: { amountMinor: 2500, currency: "USD" },
      signUpFeeMinor: 500,
      ...settings,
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
  const list = await site.visit("/plans", PHONE);
  await list.getByText("2 bookings in total").waitFor();
  await look(list, "list-phone");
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
  await page.getByText("Show link").click();
  const link = await page.getByText("#token=").innerText();
  await look(page, "claimed");

  await review(page, "09");
  await page.getByText("You have 2 bookings left on this plan.").waitFor();
  await look(page, "review");
  await press(page, "Confirm booking");
  await page.getByRole("heading", { name: "You are booked" }).waitFor();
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
  await follow(page, "Manage booking");
  await page.getByRole("region", { name: "Details" }).getByRole("link", { name: "Sample card" }).click();
  await page.getByText("None left").waitFor();

  await press(phone, "Confirm booking");
  await phone.getByRole("alert").getByText("no credit left").waitFor();
  await phone.getByText("You have 0 bookings left").waitFor();
  await look(phone, "exhausted");
  await phone.getByRole("checkbox", { name: "Use my plan" }).uncheck();
  await press(phone, "Confirm booking");
  await phone.getByRole("heading", { name: "You are booked" }).waitFor();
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

test("a claim is refused when the plan has changed, and goes through on the terms shown next", async () => {
  await offerCard("changing");
  const page = await site.visit("/plans?plan=changing", PHONE);
  await page.getByLabel("Name").fill("Sample Guest");
  await page.getByLabel("E-mail").fill("guest@example.com");
  await page.getByRole("checkbox").check();
  await offerCard("changing", { price: { amountMinor: 9900, currency: "USD" } });

  await press(page, "Subscribe");
  await page.getByRole("alert").getByText("This plan has changed since you looked.").waitFor();
  expect(await page.getByRole("region", { name: "Terms" }).innerText()).toContain("$99.00 a month");
  await look(page, "changed");
  await press(page, "Subscribe");
  await page.getByRole("heading", { name: "You are subscribed" }).waitFor();
  expect(await page.getByRole("region", { name: "Invoices" }).innerText()).toContain("$104.00");
});

test("a guest is told before cancelling or moving whether the credit comes back, even without a price", async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "unpriced" },
    body: { name: "Sample class", timezone: "UTC", duration: { default: 60 }, rules },
  });
  await offerCard("strict", { services: ["unpriced"], creditReturnHours: 120 });
  const guest = { name: "Sample Guest", email: "guest@example.com", consent: true };
  const claimed = await site.app.api("POST /api/plans/:slug/claim", { params: { slug: "strict" }, body: guest });
  const subscription = { reference: claimed.subscription.reference, token: claimed.manageToken };
  const {
    booking,
    manageUrl,
    manageToken: token,
  } = await site.app.api("POST /api/bookings", {
    body: { ...guest, service: "unpriced", startsAt: `${dateInDays(10)}T09:00:00Z`, subscription },
  });
  const params = { reference: booking.reference };
  const status = async () => (await site.app.api("GET /api/admin/bookings/:reference", { params })).booking.status;
  const page = await site.visit(manageUrl, PHONE);
  const dialog = () => expect.poll(() => page.getByRole("dialog").innerText());

  await press(page, "Cancel booking");
  await dialog().toMatch(/Plan credit\s+Given back/);
  expect(await page.locator(":focus").innerText()).toBe("Cancel this booking?");
  // The guest moves it too close in another tab, while the question stands open.
  const body = { token, startsAt: `${day}T09:00:00Z` };
  await site.app.api("POST /api/bookings/manage/:reference/reschedule", { params, body });
  await press(page, "Yes, cancel it");
  await dialog().toMatch(/nothing was cancelled.*too late to get the credit back/s);
  await dialog().not.toContain("Given back");
  expect(await status()).toBe("confirmed");
  await look(page, "credit-lost");

  await press(page, "Keep booking");
  await follow(page, "Move booking");
  await pickTime(page, `${dateInDays(10)}T10:00:00.000Z`);
  await dialog().toContain("Moving or editing the booking does not change that.");
  await press(page, "Move to this time");
  await press(page, "Cancel booking");
  await dialog().toContain("too late to get the credit back");
  await press(page, "Yes, cancel it");
  await expect.poll(status).toBe("cancelled");
});
