import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { formatReference } from "../domain/core/reference.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { unfold } from "./testing/manage.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const firstDay = dateInDays(5);
const at = (time, date = firstDay) => `${date}T${time}:00.000Z`;

let serviceCount = 0;

const book = (service, startsAt, more = {}) =>
  site.app.api("POST /api/bookings", {
    body: { service, startsAt, name: "Sample Guest", email: "guest@example.com", consent: true, ...more },
  });

/** A booking for 10:00 to 11:00 UTC, in a service of its own. */
async function given(settings = {}, details = {}) {
  const service = `lesson-${++serviceCount}`;
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "14:00", intervalMinutes: 30 }];
  const body = { name: "Piano lesson", timezone: "UTC", duration: { default: 60 }, rules, ...settings };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: service }, body });
  const { booking, manageToken: token, manageUrl } = await book(service, at("10:00"), details);
  const params = { reference: booking.reference };
  const trail = () => site.app.api("GET /api/admin/bookings/:reference", { params });
  const stored = async () => (await trail()).booking;
  return { service, token, link: manageUrl, path: `/manage/${booking.reference}`, params, trail, stored, ...params };
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
const seeOwn = (page: Page) => page.getByText("Sample Guest").filter({ visible: true }).waitFor();

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshot(page, name);
}

describe.each([
  ["phone-dark", { ...PHONE, colorScheme: "dark" }],
  ["desktop-light", { ...DESKTOP, colorScheme: "light" }],
] as const)("on %s", (look, options) => {
  test("a guest finds a booking from the landing page, moves it and cancels it", async () => {
    const { link, stored } = await given({}, { phone: "+81 3 5555 0100", note: "First lesson.\n<b>Left-handed</b>" });
    const page = await site.visit("/", options);
    await page.getByRole("heading", { name: "予約受付魔法 / Booking Intake Spell" }).waitFor();
    await inspect(page, `landing-${look}`);

    await follow(page, "Manage a booking");
    await unfold(page, "Open with a link or token");
    await page.getByLabel("Your link or reference").fill(`Manage it here: <${link}>.`);
    await inspect(page, `manage-entry-${look}`);
    await press(page, "Open booking");
    await (await unfold(page, "Your note")).getByText("<b>Left-handed</b>").waitFor();

    // Half of the new time overlaps the old one, which must not block it.
    await follow(page, "Move booking");
    await see(page, "10:30 AM");
    await inspect(page, `manage-picker-${look}`);
    await pickTime(page, at("10:30"));
    expect(await page.getByRole("dialog").innerText()).toMatch(/From.*10:00\sAM – 11:00.*To.*10:30\sAM – 11:30/s);
    expect((await stored()).startsAt).toBe(at("10:00"));
    await inspect(page, `manage-move-${look}`);
    await press(page, "Move to this time");
    await see(page, "Your booking has moved");
    await (await unfold(page, "History")).getByText("Moved").waitFor();
    expect((await stored()).startsAt).toBe(at("10:30"));
    await inspect(page, `manage-moved-${look}`);

    await press(page, "Cancel booking");
    await page.getByLabel("Reason").fill("I am away that week.");
    await inspect(page, `manage-cancel-${look}`);
    await press(page, "Yes, cancel it");
    await (await unfold(page, "History")).getByText("Reason: I am away that week.").waitFor();
    expect(await page.locator(":focus").innerText()).toBe("Your booking is cancelled.");
    expect(await page.getByRole("link", { name: "Move booking" }).count()).toBe(0);
    expect((await stored()).status).toBe("cancelled");
    await inspect(page, `manage-cancelled-${look}`);
  });
});

describe("the token", () => {
  test.each(["#", "?"])("after %s leaves the address, survives reload and back, and can be copied", async (mark) => {
    const { path, token } = await given();
    const page = await site.visit("/manage", { permissions: ["clipboard-read", "clipboard-write"] });
    const requests = [];
    page.on("request", (request) => request.isNavigationRequest() || requests.push(request));
    await page.goto(`${path}${mark}token=${token}`);
    await seeOwn(page);
    expect(page.url()).toBe(site.app.url + path);

    await follow(page, "Move booking");
    await page.reload();
    await see(page, "10:30 AM");
    await page.goBack();
    await unfold(page, "Your private link");
    await press(page, "Copy link");
    await see(page, "Copied");
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(`${site.app.url}${path}#token=${token}`);

    const carriers = new Set();
    for (const request of requests) {
      const parts = { ...(await request.allHeaders()), url: request.url() };
      for (const [name, value] of Object.entries(parts)) if (value.includes(token)) carriers.add(name);
    }
    expect([...carriers]).toEqual(["x-manage-token"]);
    expect(await page.evaluate("navigation.entries().map(({ url }) => url).join()")).not.toContain(token);
    expect(site.app.logged.join("\n")).not.toContain(token);
  });

  test("that is wrong or missing shows nothing, and the right link then works in the same tab", async () => {
    const { path, token } = await given();
    const page = await site.visit(path, PHONE);
    await see(page, "Open your private link");
    await page.goto(`${path}#token=${token.slice(0, -3)}`);
    await see(page, "This link does not open a booking");
    await inspect(page, "manage-wrong-link");
    await page.goto(`${path}#token=${token}`);
    await seeOwn(page);
  });

  test("can be typed beside a reference, and a slip keeps what was typed", async () => {
    const { reference, token } = await given();
    const typed = formatReference(reference).toLowerCase().replaceAll("0", "o");
    const page = await site.visit(`/manage/${reference}`, PHONE);
    await follow(page, "Paste your link");
    await page.getByLabel("Your link or reference").fill(typed);
    await press(page, "Open booking");
    await see(page, "Enter the token too");
    await page.getByLabel("Token", { exact: true }).fill(token.slice(1));
    await press(page, "Open booking");
    await see(page, "No booking matches");
    await inspect(page, "manage-entry-error");
    await page.getByLabel("Token", { exact: true }).fill(` ${token} `);
    await page.keyboard.press("Enter");
    await seeOwn(page);
  });
});

test("opening a link, and leaving both dialogs, changes nothing", async () => {
  const { link } = await given();
  const page = await site.visit("/manage");
  const methods = new Set();
  page.on("request", (request) => methods.add(request.method()));
  await page.goto(link);
  await press(page, "Cancel booking");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator(":focus").innerText()).toBe("Cancel booking");
  await follow(page, "Move booking");
  await pickTime(page, at("10:00"));
  await see(page, "That is the time you already have");
  await pickTime(page, at("12:00"));
  await press(page, "Choose another");
  await follow(page, "Back to your booking");
  await see(page, "10:00 AM – 11:00 AM");
  expect([...methods]).toEqual(["GET"]);
});

test("times are the venue's, with the guest's own and their device's beside them", async () => {
  const { link } = await given({}, { timezone: "Asia/Kathmandu" });
  const page = await site.visit(link, { timezoneId: "Asia/Tokyo" });
  expect(await page.locator(".facts").innerText()).toMatch(
    /10:00\sAM – 11:00\sAM.*Kathmandu.*3:45\sPM.*Tokyo.*7:00\sPM/s,
  );
});

test("a lost race leaves the booking where it was, and says so", async () => {
  const { link, service, stored } = await given();
  const page = await site.visit(link, PHONE);
  await follow(page, "Move booking");
  await pickTime(page, at("12:00"));
  await book(service, at("12:00"));
  await press(page, "Move to this time");
  await see(page, /already taken\. Your booking has not moved: you still have .*10:00\sAM/);
  expect((await stored()).startsAt).toBe(at("10:00"));
  await see(page, "9:30 AM");
  expect(await page.getByRole("button", { name: "12:00 PM" }).count()).toBe(0);
  await inspect(page, "manage-lost-race");

  await pickTime(page, at("13:00"));
  await press(page, "Move to this time");
  await see(page, "Your booking has moved");
});

test("a move whose answer is lost happens once", async () => {
  const { link, trail } = await given();
  const page = await site.visit(link);
  await page.route("**/reschedule", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await follow(page, "Move booking");
  await pickTime(page, at("09:00", dateInDays(6)));
  await press(page, "Move to this time");
  await see(page, "Your booking has moved");
  expect((await trail()).events.filter(({ type }) => type === "rescheduled")).toHaveLength(1);
});

test("a page that staff have overtaken catches up when the guest acts", async () => {
  const { link, params } = await given();
  const page = await site.visit(link);
  await follow(page, "Move booking");
  await pickTime(page, at("12:00"));
  await site.app.api("POST /api/admin/bookings/:reference/cancel", { params, body: {} });
  await press(page, "Move to this time");
  await see(page, "This booking is no longer active.");
  await (await unfold(page, "History")).getByText("by our staff").waitFor();
  await page.getByRole("link", { name: "Book again" }).waitFor();
});

test("past the deadline the page says what to do, and offers no change", async () => {
  const { path, token } = await given({ changeCutoffMinutes: 30 * 24 * 60 });
  const page = await site.visit(`${path}#token=${token}`, PHONE);
  await see(page, "contact us and quote your reference");
  await page.goto(`${path}?step=move`);
  await see(page, "contact us and quote your reference");
  expect(await page.getByText(/^(Move|Cancel) booking$/).count()).toBe(0);
  await inspect(page, "manage-closed");
});

test("a booking that cannot be loaded can be asked for again", async () => {
  const { link } = await given();
  const page = await site.visit("/manage");
  await page.route("**/api/bookings/manage/*", (route) => route.abort());
  await page.goto(link);
  await see(page, "We could not reach the server");
  await page.unrouteAll();
  await press(page, "Try again");
  await seeOwn(page);
});
