// What follows the choice of a time, as a salon's guest meets it on a phone.
import type { Locator, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DATE = dateInDays(10);
const TEN = `${DATE}T01:00:00.000Z`;
const SCREEN = PHONE.viewport;
const GUEST = { name: "Hanako Sample", email: "hanako@example.com" };
const ALL_WEEK = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "18:00", intervalMinutes: 60 }];
const LONG_LINK = `https://example.com/legal/${"privacy".repeat(9)}`;
const NO_HOLD = {
  status: 429,
  headers: { "Retry-After": "60" },
  json: { errors: [{ status: "429", code: "rate_limited", detail: "Too many.", meta: { reason: "too_many_holds" } }] },
};
const yen = (amountMinor) => ({ amountMinor, currency: "JPY" });

let count = 0;

async function newPerson(name) {
  const slug = `person-${++count}`;
  const body = { name, kind: "staff", timezone: "Asia/Tokyo" };
  await site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body });
  return slug;
}

async function putService(settings, slug = `sample-${++count}`) {
  const body = {
    name: "Cut",
    timezone: "Asia/Tokyo",
    duration: { default: 60 },
    rules: ALL_WEEK,
    modes: ["in_person"],
    offersSeries: false,
    price: yen(5500),
    cancellationFees: [{ withinHours: 24, percent: 50 }],
    location: { address: "1-2-3 Sample Street, Shibuya", arrivalNotes: "Second floor. Lost? Call 03-0000-0000." },
    ...settings,
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
  return slug;
}

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.locator(`form [name="${name}"]`);
const submit = (page: Page) => page.locator("[type=submit]");
const step = (page: Page, name: string) => page.waitForURL(new RegExp(`step=${name}`));
const textOf = (page: Page) => expect.poll(() => page.locator("main").innerText());
const problemsOn = (page: Page) => expect.poll(() => page.getByRole("alert").getByRole("listitem").allTextContents());
const pressTen = (page: Page) => page.locator(`button:has(time[datetime="${TEN}"])`).click();

const open = (path: string, options = {}) =>
  site.visit(`/book/${path}${path.includes("?") ? "&" : "?"}date=${DATE}`, {
    ...PHONE,
    locale: "en-GB",
    timezoneId: "Asia/Tokyo",
    ...options,
  });

async function fillDetails(page: Page) {
  await field(page, "name").fill(GUEST.name);
  await field(page, "email").fill(GUEST.email);
  await field(page, "consent").check();
}

async function reachDetails(path: string, options = {}) {
  const page = await open(path, options);
  await pressTen(page);
  await page.getByRole("timer").waitFor();
  return page;
}

/** Presses the main button, and gives what the server answered. */
async function confirm(page: Page, route = "bookings") {
  const [answer] = await Promise.all([page.waitForResponse(`**/api/${route}`), submit(page).click()]);
  await step(page, "done");
  return answer.json();
}

async function edgesOf(part: Locator) {
  const { y, height, width } = await part.boundingBox();
  return { top: y, bottom: y + height, width };
}

/** The main button is under the thumb, and `last` shows above its bar, with the page not scrolled. */
async function expectOneScreen(page: Page, last: Locator, name: string) {
  await page.evaluate("scrollTo(0, 0)");
  const bar = await edgesOf(page.locator(".action-bar"));
  const { bottom } = await edgesOf(last);
  console.info(`${name}: ends at ${Math.round(bottom)} px, above a bar at ${Math.round(bar.top)} px`);
  expect(bottom, name).toBeLessThanOrEqual(bar.top);
  expect(Math.round(bar.bottom)).toBe(SCREEN.height);
  expect((await edgesOf(page.locator(".action-bar .button"))).width).toBe(SCREEN.width - 32);
}

describe("the five steps", () => {
  test.each([
    ["en-GB", "light"],
    ["en-US", "light"],
    ["ja-JP", "dark"],
  ])("a plain booking's details and review each fit one screen, in %s", async (locale, colorScheme) => {
    const staff = [await newPerson("Aoi Sample"), await newPerson("Ren Sample")];
    const slug = await putService({ staff, translations: { ja: { name: "カット" } } });
    const page = await reachDetails(slug, { locale, colorScheme });
    await fillDetails(page);
    await inspect(page, `checkout-details-${locale}`);
    await expectOneScreen(page, page.locator("label:has([name=consent])"), `details in ${locale}`);
    expect(await page.getByRole("radio").count()).toBe(0);
    await field(page, "phone").fill("090-0000-0000");

    await submit(page).click();
    await step(page, "review");
    await inspect(page, `checkout-review-${locale}`);
    await expectOneScreen(page, page.locator(".terms"), `review in ${locale}`);
    expect(await page.evaluate("document.documentElement.scrollHeight")).toBe(SCREEN.height);
    const rows = page.locator(".summary-lines > div");
    expect([await rows.count(), await rows.getByRole("link").count()]).toEqual([6, 6]);
    await textOf(page).toMatch(/[¥￥]5,500[\s\S]*[¥￥]2,750/);

    const { manageToken } = await confirm(page);
    await page.locator(".mail-note p:not(:empty)").waitFor();
    await inspect(page, `checkout-done-${locale}`);
    await expectOneScreen(page, page.locator(".add-to-calendar"), `confirmation's calendar in ${locale}`);
    await textOf(page).toMatch(/10:00[\s\S]*1-2-3 Sample Street/);
    await textOf(page).not.toContain(manageToken);
  });

  test("on a desktop, what is booked stands beside each step, and the link can be copied", async () => {
    const staff = [await newPerson("Aoi Sample")];
    const slug = await putService({ staff, offersSeries: true, nameReading: "optional" });
    const wide = { ...DESKTOP, isMobile: false, permissions: ["clipboard-read", "clipboard-write"] };
    const page = await reachDetails(slug, wide);
    await fillDetails(page);
    await inspect(page, "checkout-details-desktop");
    await submit(page).click();
    await button(page, "Repeat weekly").waitFor();
    expect(await page.getByRole("region", { name: "Your choice" }).innerText()).toMatch(/Cut[\s\S]*10:00[\s\S]*Aoi/);
    await inspect(page, "checkout-review-desktop");
    const { manageUrl } = await confirm(page);
    await page.getByText("We send no e-mail").waitFor();
    await inspect(page, "checkout-done-desktop");
    await button(page, "Copy link").click();
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(manageUrl);

    await page.evaluate("navigator.clipboard.writeText = () => Promise.reject(); null");
    await button(page, "Copy link").click();
    await page.getByText(manageUrl).waitFor();
  });

  test("in a long form the button stays in reach, and covers neither the focused field nor its error", async () => {
    const questions = ["One", "Two", "Three", "Four"].map((label) => ({
      key: label.toLowerCase(),
      label,
      type: "text",
      required: true,
    }));
    const page = await reachDetails(await putService({ questions }));
    const bar = () => edgesOf(page.locator(".action-bar"));
    expect(Math.round((await bar()).bottom)).toBe(SCREEN.height);
    await submit(page).click();
    await page.getByRole("link", { name: "Enter your name" }).click();
    const passed = [];
    while (passed.at(-1) !== "consent") {
      await page.keyboard.press("Tab");
      const focused = page.locator(":focus");
      passed.push(await focused.getAttribute("name"));
      const { top, bottom } = await edgesOf(focused);
      expect([top >= 0, bottom <= (await bar()).top], String(passed.at(-1))).toEqual([true, true]);
    }
    expect(passed).toContain("answers/four");
  });

  test("a slip in the address gets a hint that moves nothing, blocks nothing and is taken with one tap", async () => {
    const page = await reachDetails(await putService());
    await fillDetails(page);
    const phone = await field(page, "phone").boundingBox();
    await field(page, "email").fill("hanako@gmial.con");
    const hint = button(page, "Did you mean @gmail.com?");
    await hint.waitFor();
    expect(await field(page, "phone").boundingBox()).toEqual(phone);
    await inspect(page, "checkout-slip");
    await hint.click();
    expect(await page.locator(":focus").inputValue()).toBe("hanako@gmail.com");

    await field(page, "email").fill("hanako@docomo.ne.jo");
    await submit(page).click();
    await step(page, "review");
    await inspect(page, "checkout-slip-review");
    await button(page, "Did you mean @docomo.ne.jp?").click();
    await textOf(page).toContain("hanako@docomo.ne.jp");
  });

  test("asks for a number and a reading, and keeps all that was typed through a change of language", async () => {
    const hair = { key: "hair", label: "Hair", type: "choice", options: ["Short", "Long"] };
    const translations = { ja: { label: "髪の長さ", optionLabels: ["短め", "長め"] } };
    const slug = await putService({
      requiresPhone: true,
      nameReading: "required",
      questions: [{ ...hair, translations }],
    });
    const page = await reachDetails(slug);
    await fillDetails(page);
    await field(page, "answers/hair").selectOption("Long");
    await submit(page).click();
    await problemsOn(page).toEqual(["Enter how your name is read", "Enter your phone number"]);
    await inspect(page, "checkout-problems");
    await field(page, "nameReading").fill("ミホン ハナコ");
    await field(page, "phone").fill("090-0000-0000");

    await button(page, "日本語").click();
    expect(await page.getByLabel("フリガナ").inputValue()).toBe("ミホン ハナコ");
    expect(await page.getByLabel("髪の長さ").locator(":checked").textContent()).toBe("長め");
    await submit(page).click();
    await step(page, "review");
    await textOf(page).toMatch(/ミホン ハナコ[\s\S]*髪の長さ[\s\S]*長め/);
    await inspect(page, "checkout-review-answers");
    const { booking } = await confirm(page);
    expect(booking).toMatchObject({ ...GUEST, nameReading: "ミホン ハナコ", answers: [{ value: "Long" }] });
  });

  test("says who calls whom, and shows Join for an online booking", async () => {
    const meetingUrl = "https://meet.example.com/sample";
    const page = await reachDetails(await putService({ modes: ["phone", "online"], meetingUrl }));
    await fillDetails(page);
    await page.getByText("We call you on this number.").waitFor();
    await submit(page).click();
    await problemsOn(page).toEqual(["Enter a phone number, so that we can call you"]);
    await page.getByRole("radio", { name: "Online" }).check();
    await submit(page).click();
    await step(page, "review");
    await confirm(page);
    expect(await page.getByRole("link", { name: "Join the meeting" }).getAttribute("href")).toBe(meetingUrl);
    await inspect(page, "checkout-done-online");

    const caller = await reachDetails(
      await putService({ modes: ["phone"], call: { by: "guest", phone: "03-0000-0000" } }),
    );
    await fillDetails(caller);
    await submit(caller).click();
    await caller.getByText("By phone: you call us").waitFor();
    await confirm(caller);
    await caller.locator('main [href="tel:0300000000"]').waitFor();
  });
});

describe("a person's own price", () => {
  async function twoPrices(settings = {}) {
    const staff = [await newPerson("Aoi Sample"), await newPerson("Ren Sample")];
    const staffTerms = [
      { staff: staff[0], amountMinor: 7000 },
      { staff: staff[1], amountMinor: 4000 },
    ];
    return { staff, slug: await putService({ staff, staffTerms, ...settings }) };
  }

  test("for anyone is that of whom the hold went to, and a series stays with them", async () => {
    const { slug, staff } = await twoPrices({ offersSeries: true });
    const page = await reachDetails(slug);
    await fillDetails(page);
    await submit(page).click();
    await textOf(page).toMatch(/Ren Sample[\s\S]*¥4,000/);
    await button(page, "Repeat weekly").click();
    await textOf(page).toContain("¥16,000");
    await inspect(page, "checkout-review-series");
    const { bookings } = await confirm(page, "series");
    expect(bookings.map(({ booking }) => booking.staff)).toEqual(Array(4).fill(staff[1]));
    await inspect(page, "checkout-done-series");
  });

  test("is asked about again when, without a hold, the cheaper person has gone", async () => {
    const { slug, staff } = await twoPrices();
    const page = await open(slug);
    await page.route("**/api/holds", (route) => route.fulfill(NO_HOLD));
    await pressTen(page);
    await fillDetails(page);
    await submit(page).click();
    await step(page, "review");
    await textOf(page).toContain("¥4,000");
    const body = { service: slug, startsAt: TEN, staff: staff[1], name: "Sample Rival" };
    await site.app.api("POST /api/admin/bookings", { body });
    await submit(page).click();
    await page.getByRole("alert").getByText("The price has changed").waitFor();
    await textOf(page).toContain("¥7,000");
    expect((await confirm(page)).booking).toMatchObject({ staff: staff[0], price: { totalMinor: 7000 } });
  });
});

describe("a folded review", () => {
  test("books from the details, after the price, the terms and the consent, and asks again about a new price", async () => {
    const slug = await putService({ foldsReview: true });
    const page = await reachDetails(slug);
    await submit(page).click();
    await problemsOn(page).toHaveLength(3);
    await fillDetails(page);
    await page.reload();
    await page.getByRole("timer").waitFor();
    await textOf(page).toMatch(
      /Total\s+\S*¥5,500[\s\S]*cancelling costs \S*¥2,750[\s\S]*I agree[\s\S]*Confirm booking/,
    );
    await inspect(page, "checkout-folded");

    await putService({ foldsReview: true, price: yen(6000) }, slug);
    await submit(page).click();
    await page.getByRole("alert").getByText("The price has changed").waitFor();
    await textOf(page).toMatch(/Total\s+\S*¥6,000/);
    expect((await confirm(page)).booking).toMatchObject({ ...GUEST, price: { totalMinor: 6000 } });
  });

  test("keeps the details through a lost time, and books once when the page is reloaded before the answer", async () => {
    const slug = await putService({ foldsReview: true });
    const page = await open(slug);
    await page.route("**/api/holds", (route) => route.fulfill(NO_HOLD));
    await pressTen(page);
    await fillDetails(page);
    await site.app.api("POST /api/admin/bookings", { body: { service: slug, startsAt: TEN, name: "Sample Rival" } });
    await submit(page).click();
    await button(page, /11:00/).waitFor();
    await inspect(page, "checkout-lost");
    await button(page, /11:00/).click();
    expect(await field(page, "name").inputValue()).toBe(GUEST.name);

    const booked = Promise.withResolvers();
    await page.route("**/api/bookings", (route) => booked.resolve(route.fetch()), { times: 1 });
    await submit(page).click();
    const { booking } = await (await booked.promise).json();
    await page.reload();
    await step(page, "done");
    expect((await page.locator("dd code").textContent()).replaceAll("-", "")).toBe(booking.reference);
  });

  test("fills in a signed-in guest, who still gives consent, and can join a waitlist", async () => {
    const slug = await putService({ foldsReview: true, waitlist: true });
    await site.app.api("POST /api/admin/bookings", { body: { service: slug, startsAt: TEN, name: "Sample Rival" } });
    const page = await open(slug);
    await page.route("**/api/account", (route) => route.fulfill({ json: { details: { ...GUEST, phone: null } } }));
    await page.evaluate(() => localStorage.setItem("signed-in", "1"));
    await pressTen(page);
    await expect.poll(() => field(page, "email").inputValue()).toBe(GUEST.email);
    await button(page, "Join the waitlist").click();
    await problemsOn(page).toEqual(["Agree to the use of your details to continue"]);
    await field(page, "consent").check();
    expect((await confirm(page, "waitlist")).booking.status).toBe("waitlisted");
    await page.getByText("We send no e-mail, so keep your link").waitFor();
    await inspect(page, "checkout-done-waiting");
  });
});

describe("a visit", () => {
  async function cutAndColour() {
    const staff = [await newPerson("Aoi Sample")];
    const allergy = { label: "Any allergies?", type: "text" };
    const cut = await putService({
      name: `Cut ${count}`,
      staff,
      questions: [{ key: "allergy", ...allergy }],
      addOns: [
        { key: "spa", name: "Head spa", amountMinor: 1500, extraMinutes: 15 },
        { key: "wax", name: "Wax", amountMinor: 300 },
      ],
    });
    const name = `Colour ${count}`;
    const colour = await putService({
      name,
      staff,
      price: yen(8000),
      requiresPhone: true,
      questions: [
        { key: "allergies", ...allergy, required: true },
        { key: "allergy", label: "Shade", type: "choice", options: ["Ash", "Copper"] },
      ],
      addOns: [{ key: "gloss", name: "Gloss", amountMinor: 1000 }],
    });
    return { cut, colour, name };
  }

  async function fillVisit(page: Page) {
    await fillDetails(page);
    await field(page, "phone").fill("090-0000-0000");
    await page.getByRole("textbox", { name: "Any allergies?" }).fill("None");
  }

  test("goes from the first screen to one confirmation, with a shared question asked once", async () => {
    const { cut, name } = await cutAndColour();
    const page = await open(cut);
    await page.getByRole("button", { name: /^(Extras|Add-ons)/ }).click();
    await page.getByRole("checkbox", { name: "Head spa" }).check();
    await page.getByRole("button", { name: "Add another service" }).click();
    await page.getByRole("button", { name }).click();
    await page.waitForURL(/then=/);
    const [answer] = await Promise.all([page.waitForResponse("**/api/visits/holds"), pressTen(page)]);
    const held = await answer.json();
    await page.getByRole("timer").waitFor();

    await fillVisit(page);
    await page.getByLabel("Shade").selectOption("Copper");
    await page.getByRole("checkbox", { name: "Wax" }).check();
    await page.getByRole("checkbox", { name: "Gloss" }).check();
    expect(await page.getByRole("checkbox", { name: "Head spa" }).count()).toBe(0);
    await inspect(page, "checkout-visit-details");
    await page.reload();
    await submit(page).click();
    await step(page, "review");
    await textOf(page).toMatch(
      /10:00 – 12:15[\s\S]*¥7,300\s+10:00 · with Aoi[\s\S]*¥9,000\s+11:15 · with Aoi[\s\S]*¥16,300/,
    );
    await textOf(page).toMatch(/11:15, cancelling costs \S*¥8,150/);
    await inspect(page, "checkout-visit-review");
    await page.setViewportSize(DESKTOP.viewport);
    await inspect(page, "checkout-visit-review-desktop");
    await page.setViewportSize(SCREEN);

    const { bookings } = await confirm(page, "visits");
    expect(bookings[0].booking.reference).toBe(held.bookings[0].booking.reference);
    expect(
      bookings.map(({ booking }) => [booking.price.totalMinor, booking.answers.map(({ value }) => value)]),
    ).toEqual([
      [7300, ["None"]],
      [9000, ["None", "Copper"]],
    ]);
    await textOf(page).toMatch(/You are booked[\s\S]*10:00 – 12:15[\s\S]*¥16,300[\s\S]*¥8,150/);
    await inspect(page, "checkout-visit-done");
  });

  test("whose later part is taken meanwhile is offered the nearest times for all of it", async () => {
    const { cut, colour } = await cutAndColour();
    const page = await open(`${cut}?then=${colour}`);
    await page.route("**/api/visits/holds", (route) => route.fulfill(NO_HOLD));
    await pressTen(page);
    await fillVisit(page);
    await submit(page).click();
    await step(page, "review");
    const body = { service: colour, startsAt: `${DATE}T02:00:00Z`, name: "Sample Rival" };
    await site.app.api("POST /api/admin/bookings", { body });
    await submit(page).click();
    await textOf(page).toContain("Your details are kept");
    await button(page, /12:00/).click();
    await textOf(page).toContain("12:00 – 14:00");
    const { bookings } = await confirm(page, "visits");
    expect(bookings.map(({ booking }) => booking.startsAt.slice(11, 16))).toEqual(["03:00", "04:00"]);
  });
});

test("links in the consent text can be followed, and do not widen the page", async () => {
  const body = { consentText: `規約（${LONG_LINK}）に同意します。お問い合わせは03-0000-0000まで。` };
  await site.app.api("PUT /api/admin/branding", { body });
  const page = await reachDetails(await putService());
  const links = await page.locator("label:has([name=consent]) a").all();
  expect(await Promise.all(links.map((link) => link.getAttribute("href")))).toEqual([LONG_LINK, "tel:0300000000"]);
  await inspect(page, "checkout-consent");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(SCREEN.width);
});
