import ICAL from "ical.js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { resendProvider } from "../worker/notices/resend.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { API_KEY, startResend } from "./testing/resend.ts";
import { useSite } from "./testing/site.ts";

const MAIL_FROM = "Sample Studio <bookings@example.com>";
const resend = await startResend();
const site = useSite({
  sampleData: false,
  variables: { NOTIFICATION_PROVIDER: "resend", RESEND_API_KEY: API_KEY, RESEND_API_URL: resend.url, MAIL_FROM },
});
afterAll(() => resend.stop());

beforeAll(async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const body = { name: "Visit", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "visit" }, body });
  await site.app.api("PUT /api/admin/branding", { body: { name: "Sample Studio", contact: "desk@example.com" } });
});

const book = (time, fields) =>
  site.app.api("POST /api/bookings", {
    body: { service: "visit", startsAt: `2038-06-15T${time}:00Z`, name: "Sample Guest", consent: true, ...fields },
  });

const mailsTo = (address) =>
  [...resend.sent.values()].map((body) => JSON.parse(body)).filter(({ to }) => to[0] === address);

function sendAlone(server, timeoutMs) {
  const provider = resendProvider({ apiKey: API_KEY, sender: MAIL_FROM, apiUrl: server.url, timeoutMs });
  return provider
    .sendPlain({ recipient: "a@example.com", subject: "S", text: "T", html: "T", idempotencyKey: "k" })
    .finally(server.stop);
}

test.each([
  [429, "rate_limit_exceeded", true, true],
  [409, "concurrent_idempotent_requests", true],
  [500, "application_error", true],
  [502, undefined, true],
  [429, "daily_quota_exceeded", false],
  [429, "monthly_quota_exceeded", false],
  [409, "invalid_idempotent_request", false],
  [403, "validation_error", false],
])("Resend's %i %s is worth retrying: %s", async (...[status, name, isWorthRetrying, isThrottled]) => {
  const server = await startResend();
  server.answers.push({ status, name, retryAfter: "7" });
  const error = expect.stringContaining(`${status}`);
  expect(await sendAlone(server)).toEqual({ isSent: false, error, isWorthRetrying, isThrottled, retryAfterMs: 7000 });
});

test("a request that gets no answer times out", async () => {
  const server = await startResend();
  server.answers.push("silence");
  await expect(sendAlone(server, 50)).rejects.toThrow(/timeout/);
});

test("a throttled message waits, costs no attempt, and arrives in Japanese with its calendar entry", async () => {
  const email = "throttled@example.com";
  const { booking, manageToken } = await book("09:00", { email, locale: "ja", timezone: "Asia/Tokyo" });
  const params = { reference: booking.reference };
  await expect.poll(() => mailsTo(email)).toHaveLength(1);
  resend.answers.push({ status: 429, name: "rate_limit_exceeded", retryAfter: "2" });
  await site.app.api("POST /api/bookings/manage/:reference/cancel", { params, body: { token: manageToken } });
  const attempts = async () =>
    (await site.app.api("GET /api/admin/bookings/:reference", { params })).notifications.filter(
      ({ audience }) => audience === "guest",
    );
  await expect.poll(attempts).toMatchObject([
    { status: "sent", attempt: 1 },
    { status: "sent", attempt: 1 },
  ]);

  const [refused, repeated] = resend.requests.filter(({ body }) => JSON.parse(body).to[0] === email).slice(1);
  expect([repeated.key, repeated.body]).toEqual([refused.key, refused.body]);
  expect(repeated.atMs - refused.atMs).toBeGreaterThan(1900);

  const [confirmed, cancelled] = mailsTo(email);
  expect(confirmed).toMatchObject({ from: MAIL_FROM, subject: "【予約確定】Visit" });
  for (const part of [confirmed.text, confirmed.html])
    for (const words of [manageToken, "18", "Asia/Tokyo", "desk@example.com"]) expect(part).toContain(words);
  expect(cancelled.text + cancelled.html).not.toContain(manageToken);
  for (const [{ attachments }, method] of [
    [confirmed, "REQUEST"],
    [cancelled, "CANCEL"],
  ]) {
    const ics = Buffer.from(attachments[0].content, "base64").toString();
    expect(new ICAL.Component(ICAL.parse(ics)).getFirstPropertyValue("method")).toBe(method);
    expect(attachments[0].content_type).toContain(`method=${method}`);
    expect(ics).toContain("予約番号");
  }
});

test("a manager sends a test, sets up notices to staff, and sees messages as they look", async () => {
  const page = await site.visitAsStaff("/admin/mail", DESKTOP);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.getByLabel("Send a test message to").fill("trial@example.com");
  await press("Send test");
  await page.getByText("Resend accepted").waitFor();
  await page.getByLabel("Replies go to").fill("desk@example.com");
  await press("Add a staff address");
  await page.getByLabel("E-mail").fill("staff@example.com");
  await page.getByLabel("Cancellations").uncheck();
  await press("Save");
  await page.getByText("settings are saved").waitFor();
  await page.getByLabel("Message", { exact: true }).selectOption({ label: "Moved" });
  await page.frameLocator("iframe").getByText("New time: Visit").waitFor();
  await screenshot(page, "mail");
  await expectAccessible(page);

  const { booking, manageToken } = await book("11:00", { email: "guest@example.com" });
  await expect
    .poll(() => mailsTo("staff@example.com"))
    .toMatchObject([{ subject: "New booking: Sample Guest, Visit" }]);
  expect(JSON.stringify(mailsTo("staff@example.com"))).not.toContain(manageToken);
  await expect.poll(() => mailsTo("guest@example.com")).toMatchObject([{ reply_to: "desk@example.com" }]);

  const phone = await site.visitAsStaff(`/admin/bookings/${booking.reference}`, { ...PHONE, colorScheme: "dark" });
  await phone.locator(".attempt", { hasText: "Hello Sample Guest" }).locator("summary").click();
  await phone.frameLocator("iframe").getByText("Your booking is confirmed.").waitFor();
  await screenshot(phone, "mail-booking");
  await expectAccessible(phone);
});

test("a reminder is added in the service's editor", async () => {
  const page = await site.visitAsStaff("/admin/services/visit", DESKTOP);
  await page.getByRole("heading", { name: "Reminders" }).click();
  await page.getByRole("button", { name: "Add a reminder" }).click();
  await page.getByRole("textbox", { name: "Time before the start" }).fill("2");
  await screenshot(page, "mail-reminders");
  await page.keyboard.press("Enter");
  const saved = () => site.app.api("GET /api/admin/availability-summary");
  await expect.poll(saved).toMatchObject({ services: [{ reminderMinutes: [2880] }] });
});
