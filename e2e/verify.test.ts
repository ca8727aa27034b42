import { afterAll, beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { reachReview } from "./testing/guest-form.ts";
import { unfold } from "./testing/manage.ts";
import { API_KEY, startResend } from "./testing/resend.ts";
import { useSite } from "./testing/site.ts";

const resend = await startResend();
const site = useSite({
  sampleData: false,
  variables: {
    MAIL_FROM: "desk@example.com",
    RESEND_API_URL: resend.url,
    RESEND_API_KEY: API_KEY,
    NOTIFICATION_PROVIDER: "resend",
  },
});
afterAll(() => resend.stop());

const DATE = "2038-06-15";
const NARROW = { ...PHONE, viewport: { width: 375, height: 740 } };
const at = (time) => `${DATE}T${time}:00.000Z`;
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const arrive = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

const saveService = (slug, settings) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: {
      name: "Sample lesson",
      timezone: "UTC",
      duration: { default: 60 },
      horizonDays: null,
      rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }],
      ...settings,
    },
  });

beforeAll(() => saveService("lesson", { verifiesEmail: true, price: { amountMinor: 4000, currency: "EUR" } }));

async function linkMailedTo(email) {
  const find = () =>
    [...resend.sent.values()]
      .map((body) => JSON.parse(body))
      .filter(({ to }) => String(to).includes(email))
      .map(({ text }) => /\S+&verify=\w+/.exec(text)?.[0])
      .find(Boolean);
  await expect.poll(find, { timeout: 15_000 }).toBeDefined();
  return find();
}

async function check(page, name) {
  await expectAccessible(page);
  await screenshot(page, name);
}

test("a manager sets a customer's limit and confirmation by e-mail", async () => {
  await saveService("edited");
  const page = await site.visitAsStaff("/admin/services/edited");
  await page.getByRole("heading", { name: "Fair use" }).click();
  await page.getByLabel("Limit how much one customer may book").check();
  await page.getByLabel("Most bookings for one customer").fill("0");
  await page.getByLabel("For each week").check();
  await page.getByLabel("Guests confirm by a link").check();
  await page.getByLabel("Time to confirm", { exact: true }).fill("20");
  await press(page, "Save service");
  await page.getByText("Use 1 or more.").first().waitFor();
  await check(page, "fair-use-editor");
  await page.getByLabel("Most bookings for one customer").fill("2");
  await press(page, "Save service");
  await page.waitForURL("**/admin/services");
  const { services } = await site.app.api("GET /api/admin/availability-summary");
  expect(services.find(({ slug }) => slug === "edited")).toMatchObject({
    customerLimit: { bookings: 2, per: "week" },
    verifiesEmail: true,
    verifySeconds: 1200,
  });
});

test("a guest books on one device, confirms by the mailed link on another, and the first page follows", async () => {
  const desktop = await site.visit(`/book/lesson?date=${DATE}`, DESKTOP);
  await reachReview(desktop, at("09:00"), "first@example.com");
  await desktop.getByText("we then e-mail you a link").waitFor();
  await press(desktop, "Confirm booking");
  await arrive(desktop, "Check your e-mail");
  await desktop.getByText(/sent to first@example.com and confirm by/).waitFor();
  await check(desktop, "verify-receipt");

  const own = await site.visit(
    await desktop.getByRole("link", { name: "Manage booking" }).getAttribute("href"),
    NARROW,
  );
  await arrive(own, "Check your e-mail");
  expect(await own.getByRole("button", { name: "Confirm booking" }).count()).toBe(0);
  await check(own, "verify-without-link");

  const phone = await site.visit(await linkMailedTo("first@example.com"), NARROW);
  await arrive(phone, "Confirm your booking");
  expect(phone.url()).not.toMatch(/token|verify/);
  await phone.reload();
  await arrive(phone, "Confirm your booking");
  await check(phone, "verify-with-link");
  await press(phone, "Confirm booking");
  await phone.getByText("Thank you. Your booking is confirmed.").waitFor();
  await (await unfold(phone, "History")).getByText("E-mail address confirmed").waitFor();
  await check(phone, "verify-done");
  await desktop.evaluate("dispatchEvent(new Event('focus'))");
  await arrive(desktop, "You are booked");
  await desktop.getByText("Your confirmation is on its way to first@example.com.").waitFor();
  await check(desktop, "verify-mailed");
});

test("a series is confirmed whole, in Japanese", async () => {
  const guest = { name: "見本 花子", email: "series@example.com", locale: "ja", consent: true };
  const repeat = { every: "week", count: 3 };
  await site.app.api("POST /api/series", { body: { service: "lesson", startsAt: at("10:00"), ...guest, repeat } });
  const page = await site.visit(await linkMailedTo(guest.email), { ...NARROW, locale: "ja-JP" });
  await page.getByText("すべての回をまとめて確定します").waitFor();
  await check(page, "verify-series-ja");
  await press(page, "予約を確定する");
  await page.getByText("ご予約が確定しました").waitFor();
  const confirmed = async () =>
    (await site.app.api("GET /api/admin/bookings", { query: { q: guest.email, status: "confirmed" } })).bookings;
  await expect.poll(confirmed, { timeout: 15_000 }).toHaveLength(3);
});

test("the link of a released first date confirms the others", async () => {
  const guest = { name: "Sample Guest", email: "rest@example.com", consent: true };
  const body = { service: "lesson", startsAt: at("13:00"), ...guest, repeat: { every: "week", count: 3 } };
  const [{ booking, manageToken: token }] = (await site.app.api("POST /api/series", { body })).bookings;
  const link = await linkMailedTo(guest.email);
  const params = { reference: booking.reference };
  await site.app.api("POST /api/bookings/manage/:reference/cancel", { params, body: { token } });
  const page = await site.visit(link, NARROW);
  await page.getByText("Confirm your other dates").waitFor();
  await check(page, "verify-other-dates");
  await press(page, "Confirm booking");
  await page.getByText("You have confirmed your other dates.").waitFor();
  await expect.poll(() => page.locator(".panel-rows").getByText("Confirmed", { exact: true }).count()).toBe(2);
});

test("a guest who mistyped their address releases the time, and staff confirm for one who rings", async () => {
  const book = (time, email) =>
    site.app.api("POST /api/bookings", {
      body: { service: "lesson", startsAt: at(time), name: "Sample Guest", email, consent: true },
    });
  const guest = await site.visit((await book("11:00", "mistyped@example.com")).manageUrl);
  await press(guest, "Release the time");
  await press(guest, "Yes, release it");
  await guest.getByText("Nothing is held for you any more.").waitFor();

  const { booking } = await book("12:00", "caller@example.com");
  const desk = await site.visitAsStaff(`/admin/bookings/${booking.reference}`);
  await desk
    .getByText(/Held for the guest to confirm by e-mail until/)
    .first()
    .waitFor();
  await check(desk, "verify-desk");
  await press(desk, "Confirm for the guest");
  await desk
    .getByRole("dialog")
    .getByText(/e-mailed to caller@example.com/)
    .waitFor();
  await check(desk, "verify-desk-dialog");
  await press(desk, "Confirm booking");
  await desk.getByText("Vouched for by staff").first().waitFor();
});
