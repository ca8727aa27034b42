import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();

const dayOf = (instant) =>
  new Date(instant).toLocaleDateString("en-US", { timeZone: "UTC", month: "short", day: "numeric" });

const freeTimes = async (date) =>
  (await site.app.api("GET /api/availability", { query: { service: "interview", date } })).slots.map(
    ({ startsAt }) => startsAt,
  );

/** A morning time on one day of the sample schedule, and a late one on another. */
async function twoTimes() {
  const query = { service: "interview", from: dateInDays(2), to: dateInDays(30) };
  const { days } = await site.app.api("GET /api/availability/days", { query });
  const [first, second] = days.filter(({ available }) => available);
  return [(await freeTimes(first.date))[0], (await freeTimes(second.date)).at(-1)];
}

test.each([
  ["phone", PHONE],
  ["desktop", DESKTOP],
])("on a %s, a guest books, moves to another day and cancels, and staff replay it", async (device, options) => {
  const name = `Sample Journey ${device}`;
  const [booked, moved] = await twoTimes();
  const page = await site.visit("/", options);
  const press = (label) => page.getByRole("button", { name: label, exact: true }).click();
  const follow = (label) => page.getByRole("link", { name: label }).click();
  const isFree = async (startsAt) => (await freeTimes(startsAt.slice(0, 10))).includes(startsAt);

  async function arrive(step, text) {
    await page.getByText(text).filter({ visible: true }).first().waitFor();
    await expectAccessible(page);
    await screenshot(page, `journey-${step}-${device}`);
  }

  await follow("Book a time");
  await follow("Interview");
  await pickTime(page, booked);
  await page.getByRole("timer").waitFor();
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.getByRole("textbox", { name: "E-mail" }).fill("guest@example.com");
  await page.getByRole("radio", { name: "Online" }).check();
  await page.getByRole("checkbox").check();
  await press("Continue");
  await press("Confirm booking");
  await arrive("booked", "You are booked");
  expect([await isFree(booked), await isFree(moved)]).toEqual([false, true]);
  const link = await page.getByRole("link", { name: "Manage booking" }).getAttribute("href");

  await follow("Manage booking");
  await follow("Move booking");
  await pickTime(page, moved);
  await press("Move to this time");
  await arrive("moved", "Your booking has moved");
  expect([await isFree(booked), await isFree(moved)]).toEqual([true, false]);

  // The link that was handed out before the move, opened where nothing remembers it.
  await page.evaluate("sessionStorage.clear()");
  await page.goto("/");
  await page.goto(link);
  await press("Cancel booking");
  await page.getByLabel("Reason").fill("Plans have changed.");
  await press("Yes, cancel it");
  await arrive("cancelled", "Your booking is cancelled.");
  expect([await isFree(booked), await isFree(moved)]).toEqual([true, true]);

  await page.goto("/");
  await follow("Staff sign-in");
  await page.getByLabel("Staff key").fill(site.app.adminSecret);
  await press("Sign in");
  await follow("Bookings");
  await follow(name);
  await arrive("trail", "Plans have changed.");

  const state = page.getByRole("region", { name: /^The booking/ });
  const stepTo = (event) => page.getByRole("button", { name: new RegExp(`^${event} by the guest`) }).click();
  const shown = (part) => expect.poll(() => state.locator(part).innerText());

  await stepTo("Time held");
  await shown("dl").toContain(`${dayOf(booked)},`);
  await stepTo("Moved");
  await shown("del").toContain(`${dayOf(booked)},`);
  await shown("ins").toContain(`${dayOf(moved)},`);
  await shown(".badge").toBe("Confirmed");
  await arrive("replay", "This is a past state.");
  await stepTo("Cancelled");
  await shown(".badge").toBe("Cancelled");
});
