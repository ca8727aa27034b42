import { afterAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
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
const mailedLink = () =>
  [...resend.sent.values()].map((body) => /\S+\/account#token=\S+/.exec(JSON.parse(body).text)?.[0]).find(Boolean);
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
  await desktop.getByRole("link", { name: "Find my bookings by e-mail" }).click();
  await desktop.getByLabel("E-mail").fill("guest@例え.example.com");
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
  await phone.getByText("Guest@例え.example.com", { exact: true }).waitFor();
  await phone.goBack();
  expect(await phone.getByLabel("Phone").inputValue()).toBe("555 0100");
  await press(phone, "Sign out");
  await phone.getByLabel("E-mail").waitFor();
});
