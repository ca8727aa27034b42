import { afterAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { unfold } from "./testing/manage.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { API_KEY, startResend } from "./testing/resend.ts";
import { useSite } from "./testing/site.ts";

const resend = await startResend();
const site = useSite({
  sampleData: false,
  variables: {
    NOTIFICATION_PROVIDER: "resend",
    RESEND_API_KEY: API_KEY,
    RESEND_API_URL: resend.url,
    MAIL_FROM: "bookings@example.com",
  },
});
afterAll(() => resend.stop());

const PATIENCE = { timeout: 15_000 };
const mailedLinks = () =>
  [...resend.sent.values()].flatMap((body) => /\S+\/account#token=\S+/.exec(JSON.parse(body).text)?.[0] ?? []);
const mailedLink = () => mailedLinks()[0];
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("a guest who lost their link signs in by mail, saves details, opens the booking and signs out", async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "lesson" },
    body: { name: "Sample lesson", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules },
  });
  const guest = { name: "Sample Guest", email: "Guest@例え.example.com", consent: true };
  await site.app.api("POST /api/bookings", { body: { service: "lesson", startsAt: "2038-06-15T09:00:00Z", ...guest } });
  await expect.poll(async () => (await site.app.api("GET /api/admin/bookings")).bookings, PATIENCE).toHaveLength(1);

  const desktop = await site.visit("/manage", DESKTOP);
  await desktop.getByLabel("E-mail", { exact: true }).fill("guest@例え.example.com");
  await press(desktop, "E-mail me a link");
  await desktop.getByText("a link is on its way").waitFor();
  await expectAccessible(desktop);
  await screenshot(desktop, "account-ask");
  await expect.poll(mailedLink, PATIENCE).toBeDefined();

  // Opening the link in one browser leaves it for another to spend.
  await desktop.goto(mailedLink());
  await desktop.getByRole("button", { name: "Sign in" }).waitFor();
  const phone = await site.visit(mailedLink(), { ...PHONE, colorScheme: "dark" });
  await press(phone, "Sign in");
  await unfold(phone, "Saved details");
  expect(await phone.getByLabel("Name").inputValue()).toBe("Sample Guest");
  expect(phone.url()).not.toContain("token");
  await phone.getByLabel("Phone").fill("555 0100");
  await press(phone, "Save details");
  await phone.getByText("Your details are saved.").waitFor();
  await expectAccessible(phone);
  await screenshot(phone, "account-bookings");

  await press(desktop, "Sign in");
  await desktop.getByText("This link has been used or has expired.").waitFor();

  await phone.getByRole("link", { name: /Sample lesson/ }).click();
  await unfold(phone, "Your details");
  await phone.getByText("Guest@例え.example.com", { exact: true }).waitFor();
  await phone.goBack();
  expect(await phone.getByLabel("Phone").inputValue()).toBe("555 0100");
  await press(phone, "Sign out");
  await phone.getByLabel("E-mail").waitFor();
  // The booking that was opened from the account does not stay behind on the device.
  expect(await phone.getByRole("link", { name: /Sample lesson/ }).count()).toBe(0);
  await screenshot(phone, "account-signed-out");
});

test("a member signs in on a new device, sees her plan and is offered it, until she signs out", async () => {
  const { api } = site.app;
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const price = { currency: "EUR", amountMinor: 2500 };
  await api("PUT /api/admin/services/:slug", {
    params: { slug: "swim" },
    body: { name: "Sample swim", timezone: "UTC", duration: { default: 60 }, rules, price },
  });
  await api("PUT /api/admin/plans/:slug", {
    params: { slug: "card" },
    body: { name: "Sample card", timezone: "UTC", services: ["swim"], quota: { bookings: 5, per: "total" } },
  });
  const email = "member@example.com";
  const { subscription } = await api("POST /api/admin/subscriptions", {
    body: { plan: "card", name: "Sample Member", email },
  });
  await expect
    .poll(async () => (await api("GET /api/admin/customers", { query: { q: email } })).customers, PATIENCE)
    .toHaveLength(1);
  const earlier = mailedLinks().length;
  await api("POST /api/account/links", { body: { email } });
  await expect.poll(mailedLinks, PATIENCE).toHaveLength(earlier + 1);

  const page = await site.visit(mailedLinks().at(-1), PHONE);
  await press(page, "Sign in");
  await page.getByRole("link", { name: /Sample card.*5 bookings left/ }).waitFor();
  await expectAccessible(page);
  await screenshot(page, "account-plans");

  await page.goto("/book/swim");
  await pickTime(page, `${dateInDays(3)}T10:00:00.000Z`);
  await page.getByText("You have 5 bookings left on this plan.").waitFor();
  expect(await page.getByLabel("Use my plan: Sample card").isChecked()).toBe(true);
  await page.locator('[name="consent"]').check();
  await screenshot(page, "account-offer");
  await page.locator('form button[type="submit"]').click();
  await page.waitForURL(/step=done/);
  const params = { reference: subscription.reference };
  expect((await api("GET /api/admin/subscriptions/:reference", { params })).usage).toMatchObject([{ used: 1 }]);

  await page.goto("/account");
  await page.getByRole("link", { name: /Sample card/ }).click();
  await page.getByText("4 bookings left").waitFor();
  await page.goto("/account");
  await press(page, "Sign out");
  await page.getByLabel("E-mail").waitFor();
  await page.goto("/book/swim");
  await pickTime(page, `${dateInDays(3)}T12:00:00.000Z`);
  expect(await page.getByRole("region", { name: "Your choice" }).innerText()).toMatch(/Total\s+€25/);
  expect(await page.getByLabel("Name").inputValue()).toBe("");
});
