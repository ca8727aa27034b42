import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { unfold } from "./testing/manage.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DATE = dateInDays(10);
const PATIENCE = { timeout: 20_000 };

async function newService(slug: string, { end = "10:30", ...settings } = {}) {
  const overrides = [{ date: DATE, windows: [{ start: "09:00", end, intervalMinutes: 30 }] }];
  const body = { name: "Sample class", timezone: "UTC", duration: { default: 30 }, rules: [], overrides, ...settings };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
}

const visit = (slug: string, options = {}) => site.visit(`/book/${slug}`, { locale: "en-GB", ...options });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const see = (page: Page, text: string) => page.getByText(text).first().waitFor();
const shownTimes = (page: Page) => expect.poll(() => page.locator(".time time").allTextContents(), PATIENCE);

function rival(route, service: string) {
  const body = { service, startsAt: `${DATE}T09:00Z`, name: "Sample Rival", email: "rival@example.com", consent: true };
  return site.app.api(route, { body });
}

const cancel = ({ booking: { reference }, manageToken: token }) =>
  site.app.api("POST /api/bookings/manage/:reference/cancel", { params: { reference }, body: { token } });

async function giveDetails(page: Page) {
  await page.getByRole("textbox", { name: "Name" }).fill("Sample Guest");
  await page.getByRole("textbox", { name: "E-mail" }).fill("guest@example.com");
  await page.getByRole("checkbox").check();
  await button(page, "Continue").click();
}

async function inspect(page: Page, name: string) {
  await screenshot(page, `rush-${name}`);
  await expectAccessible(page);
}

async function joinLine(page: Page) {
  await giveDetails(page);
  await button(page, "Join the waitlist").click();
  await see(page, "Place in line");
}

test("a time that one guest holds vanishes from another's page, and returns on release", async () => {
  await newService("live");
  const [holder, watcher] = [await visit("live", { ...PHONE, colorScheme: "dark" }), await visit("live")];
  await holder.clock.setSystemTime(Date.now() - 3_600_000);
  await button(watcher, "09:00").focus();
  const lastPlace = await button(watcher, "10:00").boundingBox();

  await button(holder, "09:00").click();
  expect(await holder.getByRole("timer").textContent()).toMatch(/^(5:00|4:\d\d) left$/);
  await shownTimes(watcher).toEqual(["09:30", "10:00"]);
  expect(await button(watcher, "10:00").boundingBox()).toEqual(lastPlace);
  expect(await watcher.locator(":focus").getAttribute("aria-label")).toBe("Just gone: 09:00");
  await inspect(watcher, "gone");

  await holder.reload();
  await holder.getByRole("timer").waitFor();
  await inspect(holder, "held");
  await holder.getByRole("link", { name: "Change time" }).click();
  await button(holder, "09:00 Held for you").waitFor();
  await button(holder, "10:00").click();
  await shownTimes(watcher).toEqual(["09:00", "09:30"]);
});

test("a guest whose hold has lapsed is told, and still books", async () => {
  await newService("lapse", { holdSeconds: 2 });
  const page = await visit("lapse");
  await button(page, "09:00").click();
  await see(page, "no longer held");
  await giveDetails(page);
  await button(page, "Confirm booking").click();
  await see(page, "You are booked");
});

test("a hold whose answer is lost does not stand in its own guest's way", async () => {
  await newService("unanswered");
  const page = await visit("unanswered");
  const made = Promise.withResolvers();
  await page.route("**/api/holds", (route) => made.resolve(route.fetch()), { times: 1 });
  await button(page, "09:00").click();
  await made.promise;
  await giveDetails(page);
  await page.reload();
  await button(page, "Confirm booking").click();
  await see(page, "You are booked");
});

test("a waiter moves up the line, is offered the place and takes it", async () => {
  await newService("line", { waitlist: true, end: "09:30" });
  const booked = await rival("POST /api/bookings", "line");
  const ahead = await rival("POST /api/waitlist", "line");
  const page = await visit("line");
  await page.getByRole("button", { name: "full, waitlist open" }).waitFor();
  await shownTimes(page).toEqual(["09:00"]);
  await inspect(page, "full");
  await button(page, "09:00 Full · waitlist").click();
  await joinLine(page);
  await inspect(page, "joined");
  await page.getByRole("link", { name: "Manage booking" }).click();
  await see(page, "You are number 2 in line");

  await cancel(ahead);
  await cancel(booked);
  await button(page, "Accept the place").waitFor();
  await inspect(page, "offer");
  await button(page, "Accept the place").click();
  await see(page, "The place is yours");
  await expect
    .poll(() => page.locator(".timeline strong").allTextContents(), PATIENCE)
    .toEqual(["Joined the waitlist", "Place offered", "Offer taken", "Confirmed"]);
});

test("whoever loses a time at the click is offered its line, and can leave it", async () => {
  await newService("lost", { waitlist: true });
  const page = await visit("lost", { ...PHONE, colorScheme: "dark" });
  await page.route("**/api/holds", (route) => rival("POST /api/bookings", "lost").then(() => route.continue()));
  await button(page, "09:00").click();
  await see(page, "That time is no longer available");
  await inspect(page, "lost");
  await button(page, "Wait for this time").click();
  await joinLine(page);
  await page.getByRole("link", { name: "Manage booking" }).click();
  await see(page, "You are number 1 in line");
  await inspect(page, "waiting");
  await button(page, "Leave the waitlist").click();
  await button(page, "Yes, leave").click();
  await (await unfold(page, "History")).getByText("Left the waitlist").waitFor();
});
