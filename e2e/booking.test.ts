import type { BrowserContextOptions, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { unfold } from "./testing/manage.ts";
import { pickZone } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const GUEST = { name: "山田 O'Sample <b>", email: "r&d@例え.example.com" };
const HOURS = { start: "09:00", end: "12:00", intervalMinutes: 30 };
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const DATE = inDays(10);

let serviceCount = 0;

/** A service of its own for each test, open on one morning unless the settings say otherwise. */
async function newService({ date = DATE, hours = {}, ...settings } = {}) {
  const slug = `sample-${++serviceCount}`;
  const body = {
    name: `Sample interview ${serviceCount}`,
    description: "A first conversation about what you need.",
    timezone: "UTC",
    duration: { default: 30 },
    horizonDays: null,
    rules: [],
    overrides: [{ date, windows: [{ ...HOURS, ...hours }] }],
    ...settings,
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
  return { slug, name: body.name, path: `/book/${slug}` };
}

const visit = (path: string, options?: BrowserContextOptions) => site.visit(path, { locale: "en-GB", ...options });
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.getByRole("textbox", { name });
const arrive = (page: Page, name: string) => page.getByRole("heading", { level: 1, name }).waitFor();
const times = (page: Page) => page.locator(".time time").allTextContents();
const focused = (page: Page, attribute: string) => page.locator(":focus").getAttribute(attribute);

async function fillDetails(page: Page) {
  await field(page, "Name").fill(GUEST.name);
  await field(page, "E-mail").fill(GUEST.email);
  await page.getByRole("checkbox").check();
}

async function reachReview(path: string, { withHold = true } = {}) {
  const page = await visit(path);
  const errors = [{ status: "429", code: "rate_limited", detail: "Too many.", meta: { reason: "too_many_holds" } }];
  const refusal = { status: 429, headers: { "Retry-After": "60" }, json: { errors } };
  if (!withHold) await page.route("**/api/holds", (route) => route.fulfill(refusal));
  await button(page, "10:00").click();
  if (withHold) await page.getByRole("timer").waitFor();
  await fillDetails(page);
  await button(page, "Continue").click();
  await arrive(page, "Check and book");
  return page;
}

/** Read from the ledger, which never lags. A hold counts too. The service must have room for five. */
async function bookingsAtTen(service: string) {
  const { slots } = await site.app.api("GET /api/availability", { query: { service, date: DATE } });
  return 5 - slots.find(({ startsAt }) => startsAt.includes("T10:00")).remaining;
}

describe("the flow", () => {
  test.each([
    ["desktop-light", { ...DESKTOP, colorScheme: "light" }],
    ["phone-dark", { ...PHONE, colorScheme: "dark" }],
  ])("books from the list of services to the manage page, on %s", async (look, options) => {
    const service = await newService({ modes: ["in_person", "online"] });
    const page = await visit("/book", options);
    const inspect = async (step) => {
      await screenshot(page, `book-${step}-${look}`);
      await expectAccessible(page);
    };

    await page.getByRole("link", { name: service.name }).waitFor();
    await inspect("service");
    await page.getByRole("link", { name: service.name }).click();
    await expect.poll(() => times(page)).toEqual(["09:00", "09:30", "10:00", "10:30", "11:00", "11:30"]);
    await inspect("time");
    await button(page, "10:00").click();
    await fillDetails(page);
    await page.getByRole("radio", { name: "Online" }).check();
    await field(page, "Phone").fill("０３ー１２３４ー５６７８");
    await inspect("details");
    await button(page, "Continue").click();
    await arrive(page, "Check and book");
    expect(await page.locator(":focus").textContent()).toBe("Check and book");
    expect(await page.title()).toContain("Check and book");
    await inspect("review");
    await button(page, "Confirm booking").click();
    await arrive(page, "You are booked");
    await inspect("done");

    const reference = (await page.locator("dd code").textContent()).replaceAll("-", "");
    const { booking } = await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
    expect(booking).toMatchObject({ ...GUEST, phone: "03-1234-5678", mode: "online", status: "confirmed" });
    expect(Date.parse(booking.startsAt)).toBe(Date.parse(`${DATE}T10:00Z`));

    await page.reload();
    await page.getByRole("link", { name: "Manage booking" }).click();
    await page.waitForURL(`**/manage/${reference}*`);
    await (await unfold(page, "Your details")).getByText(GUEST.email).waitFor();
  });

  test("sends the chosen length and party, and words a request as not yet confirmed", async () => {
    const { path } = await newService({
      requiresConfirmation: true,
      duration: { default: 30, min: 30, max: 90, step: 30 },
      attendees: { min: 1, max: 4 },
    });
    const page = await visit(path);
    await page.getByLabel("Length").selectOption("90");
    await page.getByLabel("Party size").selectOption("3");
    await expect.poll(() => times(page)).toEqual(["09:00", "09:30", "10:00", "10:30"]);
    await button(page, "10:00").click();
    await fillDetails(page);
    await button(page, "Continue").click();
    await button(page, "Send request").click();
    await arrive(page, "Request received");
    expect(await page.locator("main").textContent()).toMatch(/not confirmed yet.*10:00 – 11:30.*3 people/);
  });

  test("keeps the place and the input through Back, reload and a change link", async () => {
    const page = await reachReview((await newService()).path);
    await page.reload();
    await arrive(page, "Check and book");
    await page.goBack();
    expect(await field(page, "Name").inputValue()).toBe(GUEST.name);
    await button(page, "Add a note").click();
    await field(page, "Note").fill("Half typed");
    await page.reload();
    expect(await field(page, "Note").inputValue()).toBe("Half typed");
    await page.goBack();
    expect(await button(page, "10:00 Held for you").getAttribute("aria-pressed")).toBe("true");
    await button(page, "11:00").click();
    await page.getByText("11:00 – 11:30").waitFor();
    await page.getByRole("link", { name: "Change E-mail" }).click();
    await expect.poll(() => focused(page, "name")).toBe("email");
  });

  test("names each problem in a focused summary and beside its field", async () => {
    const page = await visit((await newService({ modes: ["phone"] })).path, PHONE);
    await button(page, "10:00").click();
    await field(page, "E-mail").fill("nobody@");
    await button(page, "Add a note").click();
    await field(page, "Note").fill("x".repeat(4001));
    await button(page, "Continue").click();
    await expect.poll(() => focused(page, "role")).toBe("alert");
    expect(await page.getByRole("alert").getByRole("link").allTextContents()).toEqual([
      "Enter your name",
      "Enter an e-mail address such as name@example.com",
      "Enter a phone number, so that we can call you",
      "Note must be 4000 characters or fewer",
      "Agree to the use of your details to continue",
    ]);
    expect(await page.locator("[aria-invalid]").count()).toBe(5);
    await screenshot(page, "book-problems");
    await expectAccessible(page);
    await page.getByRole("link", { name: "Enter an e-mail address" }).click();
    expect(await page.locator(":focus").inputValue()).toBe("nobody@");
  });

  test("leaves the Enter of an input method alone", async () => {
    const page = await visit((await newService()).path);
    await button(page, "10:00").click();
    await fillDetails(page);
    await field(page, "Name").focus();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Input.imeSetComposition", { text: "やまだ", selectionStart: 3, selectionEnd: 3 });
    await page.keyboard.press("Enter");
    expect(page.url()).toContain("step=details");
    await devtools.send("Input.insertText", { text: "山田" });
    await page.keyboard.press("Enter");
    await arrive(page, "Check and book");
  });

  test("has a screen for an unknown service or page, and a way in for a step out of turn", async () => {
    const page = await visit("/book/nothing");
    await arrive(page, "This service cannot be booked");
    await expectAccessible(page);
    await page.goto(`${(await newService()).path}?step=review`);
    await arrive(page, "choose a time");
    await page.evaluate("history.pushState(null, '', '/nowhere'); dispatchEvent(new PopStateEvent('popstate'))");
    await arrive(page, "Page not found");
  });
});

describe("booking once", () => {
  test("goes on without a hold, offers the loser of a race the nearest free times, and keeps what they typed", async () => {
    const { slug, path } = await newService({ hours: { start: "06:00", end: "18:00" } });
    const page = await reachReview(path, { withHold: false });
    const rival = { service: slug, startsAt: `${DATE}T10:00Z`, name: "Sample Rival", email: "rival@example.com" };
    await site.app.api("POST /api/bookings", { body: { ...rival, consent: true } });
    await button(page, "Confirm booking").click();
    await arrive(page, "That time is no longer available");
    await expect
      .poll(async () => (await times(page)).map((time) => time.slice(-5)))
      .toEqual(["08:30", "09:00", "09:30", "10:30", "11:00", "11:30"]);
    await screenshot(page, "book-lost");
    await expectAccessible(page);
    await button(page, /10:30/).click();
    await button(page, "Confirm booking").click();
    await arrive(page, "You are booked");
    expect(await page.locator("main").textContent()).toContain(GUEST.name);
  });

  test("on a double click", async () => {
    const { slug, path } = await newService({ hours: { capacity: 5 } });
    const page = await reachReview(path);
    await button(page, "Confirm booking").dblclick();
    await arrive(page, "You are booked");
    expect(await bookingsAtTen(slug)).toBe(1);
  });

  test.each([
    { name: "when the answer is lost on the way", keepsKey: true, expected: 1 },
    { name: "control: twice, when the key does not reach the server", keepsKey: false, expected: 2 },
  ])("$name", async ({ keepsKey, expected }) => {
    const { slug, path } = await newService({ hours: { capacity: 5 } });
    const page = await reachReview(path, { withHold: false });
    let tries = 0;
    await page.route("**/api/bookings", async (route) => {
      const headers = await route.request().allHeaders();
      if (!keepsKey) headers["idempotency-key"] = crypto.randomUUID();
      const response = await route.fetch({ headers });
      await (++tries === 1 ? route.abort("connectionreset") : route.fulfill({ response }));
    });
    await button(page, "Confirm booking").click();
    await arrive(page, "You are booked");
    expect([tries, await bookingsAtTen(slug)]).toEqual([2, expected]);
  });

  test("when the page is reloaded before the answer", async () => {
    const { slug, path } = await newService({ hours: { capacity: 5 } });
    const page = await reachReview(path);
    const booked = Promise.withResolvers();
    await page.route("**/api/bookings", (route) => booked.resolve(route.fetch()), { times: 1 });
    await button(page, "Confirm booking").click();
    await booked.promise;
    await page.reload();
    await arrive(page, "You are booked");
    expect(await bookingsAtTen(slug)).toBe(1);
  });

  test("when every retry is lost and the guest presses again", async () => {
    const { slug, path } = await newService({ hours: { capacity: 5 } });
    const page = await reachReview(path);
    await page.route("**/api/bookings", (route) => route.fetch().then(() => route.abort()));
    await button(page, "Confirm booking").click();
    await page.getByText("you will not be booked twice").waitFor();
    await page.unrouteAll();
    await button(page, "Confirm booking").click();
    await arrive(page, "You are booked");
    expect(await bookingsAtTen(slug)).toBe(1);
  });

  test("repeats the key after a busy server's pause, and gives a changed booking a new one", async () => {
    const page = await reachReview((await newService()).path);
    const tries = [];
    const errors = [{ status: "503", code: "unavailable", detail: "Busy.", meta: { reason: "try_again" } }];
    await page.route("**/api/bookings", (route) => {
      tries.push({ key: route.request().headers()["idempotency-key"], atMs: Date.now() });
      const headers = { "Retry-After": tries.length === 1 ? "1" : "60" };
      return tries.length > 2 ? route.continue() : route.fulfill({ status: 503, headers, json: { errors } });
    });
    await button(page, "Confirm booking").click();
    await page.getByText("Busy.").waitFor();
    await page.getByRole("link", { name: "Change Name" }).click();
    await field(page, "Name").fill("Sample Guest");
    await button(page, "Continue").click();
    await page.getByText("Your earlier try got no answer").waitFor();
    await button(page, "Confirm booking").click();
    await arrive(page, "You are booked");

    const [first, repeat, changed] = tries;
    expect(repeat.atMs - first.atMs).toBeGreaterThanOrEqual(1000);
    expect(repeat.key).toBe(first.key);
    expect(changed.key).not.toBe(first.key);
  });
});

describe("the calendar", () => {
  test("opens on a first free day that is months ahead, and moves by keyboard", async () => {
    const page = await visit((await newService({ date: inDays(200) })).path);
    await button(page, "10:00").waitFor();
    await page.getByRole("grid").getByRole("button", { pressed: true }).focus();
    expect(await focused(page, "data-date")).toBe(inDays(200));
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowRight"]) {
      await page.keyboard.press(key);
    }
    await expect.poll(() => focused(page, "data-date")).toBe(inDays(166));
    await page.keyboard.press("Enter");
    await button(page, "Find the next free day").click();
    await button(page, "10:00").waitFor();
  });

  test("shows times in the guest's zone, which can be changed", async () => {
    const page = await visit((await newService()).path, { timezoneId: "Asia/Kathmandu" });
    await expect.poll(async () => (await times(page))[0]).toBe("14:45");
    await page.getByRole("button", { name: "Nepal Time (Kathmandu)" }).waitFor();
    await pickZone(page, "Tokyo");
    await expect.poll(async () => (await times(page))[0]).toBe("18:00");
  });

  test("names the venue's zone above the details, where its clock is not the guest's", async () => {
    const page = await visit((await newService()).path, { ...PHONE, timezoneId: "Asia/Kathmandu" });
    await button(page, "14:45").click();
    const choice = page.getByRole("region", { name: "Your choice" });
    await expect.poll(() => choice.innerText()).toMatch(/0?9:00.*\s+UTC\s.*Kathmandu.*14:45/s);
  });

  test("tells apart the hour that repeats when clocks go back", async () => {
    const monthEnd = new Date(Date.UTC(new Date().getUTCFullYear() + 1, 9, 31));
    const date = new Date(monthEnd.getTime() - monthEnd.getUTCDay() * 86_400_000).toISOString().slice(0, 10);
    const hours = { start: "01:00", end: "04:00", intervalMinutes: 60 };
    const { path } = await newService({ timezone: "Europe/Berlin", date, hours });
    const page = await visit(path, { timezoneId: "Europe/Berlin" });
    await expect.poll(() => times(page)).toEqual(["01:00", "02:00 CEST", "02:00 CET", "03:00"]);
  });

  test("never shows a slow answer under a day chosen later", async () => {
    const page = await visit((await newService({ date: inDays(100) })).path);
    await button(page, "10:00").waitFor();
    const free = page.locator(".day.free");
    const closed = page.locator(".day:not(.free)").first();
    await free.waitFor();
    await closed.click();
    const slow = Promise.withResolvers();
    await page.route(`**/api/availability?*${inDays(100)}`, (route) => slow.resolve(route));
    await free.click();
    const held = await slow.promise;
    await closed.click();
    await page.getByText("No free times on this day").waitFor();
    await held.continue();
    await page.evaluate("fetch('/api/health')");
    expect(await times(page)).toEqual([]);
  });

  test("offers a retry when the times cannot be loaded", async () => {
    const { name } = await newService();
    const page = await visit("/book");
    await page.route("**/api/availability?*", (route) => route.abort());
    await page.getByRole("link", { name }).click();
    await page.getByText("We could not reach the server").waitFor();
    await page.unrouteAll();
    await button(page, "Try again").click();
    await expect.poll(() => times(page)).toContain("10:00");
  });
});
