import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

// Berlin's clocks go forward between the second and the third.
const DATES = ["2038-03-16", "2038-03-23", "2038-03-30", "2038-04-06"];
const GUEST = { name: "Sample Guest", email: "guest@example.com" };
const YEN = { amountMinor: 3300, currency: "JPY", per: "booking" };

const putService = (slug, settings) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: {
      name: `Sample ${slug}`,
      timezone: "Europe/Berlin",
      duration: { default: 30 },
      horizonDays: null,
      rules: [],
      overrides: DATES.map((date) => ({ date, windows: [{ start: "10:00", end: "11:00", intervalMinutes: 30 }] })),
      price: YEN,
      ...settings,
    },
  });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const arrive = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

async function reachDetails(slug, options) {
  const page = await site.visit(`/book/${slug}?date=${DATES[0]}`, { locale: "en-GB", ...options });
  await button(page, "09:00").click();
  await page.getByRole("timer").waitFor();
  await page.getByRole("textbox", { name: "Name" }).fill(GUEST.name);
  await page.getByRole("textbox", { name: "E-mail" }).fill(GUEST.email);
  await page.getByRole("checkbox", { name: "I agree" }).check();
  return page;
}

test("a series names its taken date, and is booked once that is skipped", async () => {
  await putService("lesson");
  const rival = { service: "lesson", startsAt: "2038-03-30T08:00:00Z", ...GUEST, consent: true };
  await site.app.api("POST /api/bookings", { body: rival });
  const page = await reachDetails("lesson", { ...PHONE, colorScheme: "dark" });
  await button(page, "Continue").click();
  await button(page, "Repeat weekly").click();
  await page.getByText("Total for 4 dates").waitFor();

  await button(page, "Confirm booking").click();
  await page
    .getByRole("alert")
    .getByText(/30 Mar 2038, 10:00 is already taken/)
    .waitFor();
  await expectAccessible(page);
  await screenshot(page, "series-refused");

  await button(page, "Skip this date").click();
  await page.reload();
  await page.getByText("¥9,900").waitFor();
  await button(page, "Confirm booking").click();
  await arrive(page, "You are booked");
  const links = page.locator(".series-dates a");
  expect(await links.allTextContents()).toEqual(
    ["16 Mar 2038, 10:00", "23 Mar 2038, 10:00", "6 Apr 2038, 10:00"].map((when) => expect.stringContaining(when)),
  );
  await expectAccessible(page);
  await screenshot(page, "series-booked");
  await links.last().click();
  await page.waitForURL(/\/manage\//);
  await page.getByText("6 April 2038").first().waitFor();
});

test("questions and add-ons are kept and priced in yen, and a new price is asked about again", async () => {
  const settings = {
    questions: [
      { key: "goal", label: "Your goal", type: "text" },
      { key: "level", label: "Level", type: "choice", options: ["Beginner", "Advanced"], required: true },
      { key: "years", label: "Years of practice", type: "number" },
      { key: "last", label: "Last lesson", type: "date" },
      { key: "rules", label: "I have read the rules", type: "checkbox", required: true },
    ],
    addOns: [
      { key: "towel", name: "Towel", amountMinor: 200, maxQuantity: 3 },
      { key: "mat", name: "Mat", amountMinor: 500 },
    ],
    cancellationFees: [{ withinHours: 48, percent: 50 }],
  };
  await putService("class", settings);
  const page = await reachDetails("class");
  await page.getByRole("textbox", { name: "Years of practice" }).fill("some");
  await button(page, "Continue").click();
  await page.getByRole("alert").waitFor();
  expect(await page.getByRole("alert").getByRole("link").count()).toBe(3);

  await page.getByRole("combobox", { name: "Level" }).selectOption("Advanced");
  await page.getByRole("textbox", { name: "Years of practice" }).fill("１２");
  await page.getByLabel("Last lesson").fill("2020-02-29");
  await page.getByRole("checkbox", { name: "I have read" }).check();
  await page.getByRole("combobox", { name: "Towel" }).selectOption("2");
  await page.getByRole("checkbox", { name: "Mat" }).check();
  await expectAccessible(page);
  await screenshot(page, "extras-details");
  await page.reload();
  await button(page, "Continue").click();
  await arrive(page, "Check and book");
  await page.getByText("¥4,200").waitFor();
  await page.getByText(/From Sun, 14 Mar 2038, 10:00, cancelling costs .*¥2,100/).waitFor();

  await putService("class", { ...settings, price: { ...YEN, amountMinor: 4000 } });
  await button(page, "Confirm booking").click();
  await page.getByRole("alert").getByText("The price has changed").waitFor();
  await page.getByText("¥4,900").waitFor();
  await expectAccessible(page);
  await screenshot(page, "extras-review");

  const answer = page.waitForResponse("**/api/bookings");
  await button(page, "Confirm booking").click();
  const { booking } = await (await answer).json();
  expect(booking.price).toMatchObject({ totalMinor: 4900, currency: "JPY" });
  expect(booking.answers.map(({ value }) => value)).toEqual(["Advanced", 12, "2020-02-29", true]);
  await arrive(page, "You are booked");
  await screenshot(page, "extras-booked");
});

test("a signed-in guest goes from the time to the review, and still gives consent", async () => {
  await putService("visit");
  const page = await site.visit(`/book/visit?date=${DATES[0]}`, { locale: "en-GB" });
  // Signing in has tests of its own.
  await page.route("**/api/account", (route) => route.fulfill({ json: { details: { ...GUEST, phone: null } } }));
  await page.evaluate(() => localStorage.setItem("signed-in", "1"));
  await button(page, "09:00").click();
  await arrive(page, "Check and book");
  await button(page, "Confirm booking").click();
  await page.getByRole("alert").getByText("Agree to the use of your details").waitFor();
  await page.getByRole("checkbox", { name: "I agree" }).check();
  await button(page, "Confirm booking").click();
  await arrive(page, "You are booked");
  await page.getByText(GUEST.email).waitFor();
});
