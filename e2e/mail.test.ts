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

test("a manager adds a paragraph and its translation, sees both while typing, and guests get them", async () => {
  const page = await site.visitAsStaff("/admin/mail", DESKTOP);
  const preview = page.frameLocator("iframe");
  const kind = page.getByLabel("Message", { exact: true });
  const original = page.getByRole("textbox", { name: "Your paragraph" }).first();
  await original.fill("<b>Bring a towel.</b>\n\nParking: https://example.com/parking");
  await preview.getByText("<b>Bring a towel.</b>").waitFor();
  await preview.getByRole("link", { name: "https://example.com/parking" }).waitFor();
  await page.getByRole("button", { name: /Japanese/ }).click();
  await page.keyboard.insertText("タオルをお持ちください。");
  await preview.getByText("タオルをお持ちください。").waitFor();
  await preview.getByText("ご予約が確定しました。").waitFor();
  await screenshot(page, "mail-paragraph");
  await expectAccessible(page);

  await kind.selectOption({ label: "Cancelled" });
  await original.fill("x".repeat(1001));
  await kind.selectOption({ label: "Confirmed (has your paragraph)" });
  expect(await original.inputValue()).toContain("Bring a towel.");
  await page.getByRole("button", { name: "Save the paragraphs" }).click();
  await page.getByText("“Cancelled” has more than 1000 characters").first().waitFor();
  await original.fill("");
  await page.getByRole("button", { name: "Save the paragraphs" }).click();
  await page.getByText("Your paragraphs are saved.").waitFor();

  await book("13:00", { email: "towel@example.com", locale: "ja" });
  await expect.poll(() => mailsTo("towel@example.com")).toMatchObject([{ html: expect.stringContaining("タオルを") }]);
});

test("a visit's mail has the logo, fits a phone and is accessible, light and dark, in both languages", async () => {
  const { api } = site.app;
  const admin = await site.visitAsStaff("/admin/mail", DESKTOP);
  await admin.evaluate(async () => {
    const canvas = new OffscreenCanvas(96, 96);
    const pen = canvas.getContext("2d");
    pen.fillStyle = "#7a2e4d";
    pen.arc(48, 48, 44, 0, 7);
    pen.fill();
    await fetch("/api/admin/logo?aspect=1", { method: "PUT", body: await canvas.convertToBlob() });
  });
  await api("PUT /api/admin/branding", {
    body: { name: "Sample Studio", contact: "desk@example.com", accent: "#a23b67" },
  });
  const location = {
    address: "1 Sample Street\n10115 Berlin",
    arrivalNotes: `Ring twice. https://example.com/${"way".repeat(30)}`,
  };
  await api("PUT /api/admin/contact", { body: { location } });
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const timezone = "Europe/Berlin";
  await api("PUT /api/admin/resources/:slug", {
    params: { slug: "mia" },
    body: { kind: "staff", name: "Mia Sample", timezone },
  });
  const service = (slug, name, ja, more) =>
    api("PUT /api/admin/services/:slug", {
      params: { slug },
      body: {
        name,
        translations: { ja: { name: ja } },
        timezone,
        duration: { default: 60 },
        horizonDays: null,
        rules,
        staff: ["mia"],
        price: { amountMinor: 4500, currency: "EUR" },
        cancellationFees: [{ withinHours: 24, percent: 50 }],
        ...more,
      },
    });
  await service("cut", "Cut", "カット");
  await service("colour", "Colour", "カラー");
  await service("advice", "Advice", "相談", { modes: ["online"], meetingUrl: "https://meet.example.com/{room}" });

  const visit = (day, email, locale) =>
    api("POST /api/visits", {
      body: {
        items: [{ service: "cut" }, { service: "colour" }],
        startsAt: `2038-06-${day}T08:00:00Z`,
        name: "Sample Guest",
        email,
        locale,
        consent: true,
      },
    });
  const [{ booking, manageToken }] = (await visit(16, "en@example.com", "en")).bookings;
  await api("POST /api/bookings/manage/:reference/cancel", { params: booking, body: { token: manageToken } });
  await visit(17, "ja@example.com", "ja");
  await book("08:00", { service: "advice", email: "online@example.com" });

  for (const [name, address, index, device] of [
    ["visit", "en@example.com", 0, DESKTOP],
    ["visit-phone", "en@example.com", 0, PHONE],
    ["part", "en@example.com", 1, PHONE],
    ["visit-ja-dark", "ja@example.com", 0, { ...PHONE, colorScheme: "dark" }],
    ["online", "online@example.com", 0, PHONE],
  ]) {
    await expect.poll(() => mailsTo(address).length).toBeGreaterThan(index);
    // As a mail program does, it shows the message under no policy of the site's.
    const page = await site.visit("/book", device);
    await page.route("**/as-mailed", (route) =>
      route.fulfill({ contentType: "text/html", body: mailsTo(address)[index].html }),
    );
    await page.goto(new URL("/as-mailed", page.url()).href);
    expect(await page.getByRole("img", { name: "Sample Studio" }).evaluate((logo) => logo.naturalWidth)).toBe(96);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    await screenshot(page, `mailed-${name}`);
    await expectAccessible(page);
  }
});
