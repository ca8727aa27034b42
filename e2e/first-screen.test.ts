import { gzipSync } from "node:zlib";
import type { Page, Route } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { GUEST_BUDGET_BYTES, guestDownload } from "../scripts/build/guest-size.ts";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { dateInDays, pickDay, pickTime, pickZone } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const LANGUAGES = ["en-US", "ja-JP"];
const DAY = dateInDays(3);
const LONG = `A consultation, a wash and a cut that grows out well. See https://salon.example.com/styles for ideas. ${"We take our time, and finish with a blow-dry. ".repeat(40)}`;

/** With no bookings for the same day, the first free day is a whole one at any hour. */
const save = (slug, body) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: {
      timezone: "UTC",
      modes: ["in_person"],
      sameDayCutoff: "00:00",
      duration: { default: 60 },
      rules: [{ weekdays: EVERY_DAY, start: "09:00", end: "20:00", intervalMinutes: 60 }],
      ...body,
    },
  });
const priced = (amountMinor) => ({ price: { amountMinor, currency: "GBP" } });
const oneTime = (date) => ({ rules: [], overrides: [{ date, windows: [{ start: "10:00", end: "11:00" }] }] });

beforeAll(async () => {
  await site.app.api("PUT /api/admin/branding", { body: { name: "Sample Salon & Spa", accent: "#7a3b5e" } });
  const people = { ada: "Ada Sample", bea: "Bea Example", cy: "Cy Placeholder" };
  for (const [slug, name] of Object.entries(people)) {
    const body = { name, kind: "staff", timezone: "UTC" };
    await site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body });
  }
  const staff = Object.keys(people);
  const mask = { key: "mask", name: "Conditioning mask", amountMinor: 1200, extraMinutes: 15 };
  await save("everything", {
    name: "Signature massage with hot stones",
    translations: {
      ja: {
        name: "ホットストーンの全身マッサージ",
        description: "ご相談のうえ、全身をゆっくりとほぐします。".repeat(30),
      },
    },
    category: "Spa",
    description: LONG,
    modes: ["in_person", "online"],
    duration: { default: 60, min: 30, max: 120, step: 30 },
    attendees: { min: 1, max: 4 },
    addOns: [mask],
    staff,
    ...priced(6000),
  });
  await save("cut", {
    name: "Cut",
    category: "Hair",
    description: LONG.slice(0, 101),
    duration: { default: 45 },
    staff,
    staffTerms: [{ staff: "bea", amountMinor: 5500, durationMinutes: 60 }],
    addOns: [mask, { key: "comb", name: "Comb", amountMinor: 300 }],
    ...priced(4000),
  });
  await save("colour", {
    name: "Colour",
    category: "Hair",
    addOns: [mask],
    duration: { default: 90 },
    staff,
    ...priced(7000),
  });
});

const button = (page, name) => page.getByRole("button", { name, exact: true });
const firstTime = (page) => page.locator(".time time").first();
const terms = (page) => expect.poll(async () => (await page.locator(".offer").innerText()).replace(/\s+/g, " ").trim());
const blank = (options) => site.visit("about:blank", options);

interface Fetched {
  url: string;
  body: Buffer;
}

/** Long enough for a busy machine to act on what it was given. It bounds no speed: requests are held meanwhile. */
const QUIET_MS = 500;

/**
 * Loads a page as if every answer took equally long: all waiting requests are answered together, and what the page
 * asks for then is the next round. It ends once `selector` matches. `change` may edit the HTML on its way.
 */
async function loadInRounds(
  page: Page,
  path: string,
  selector: string,
  change = (html: string): string => html,
): Promise<Fetched[][]> {
  const waiting: Route[] = [];
  await page.route("**/*", (route) => void waiting.push(route));
  // A socket that stays silent: no live update may stand in for what the page should have had.
  await page.routeWebSocket("**/live", () => {});
  const arriving = page.goto(path, { waitUntil: "commit" });

  async function answer(route: Route): Promise<Fetched> {
    const response = await route.fetch();
    const isPage = route.request().isNavigationRequest();
    const body = isPage ? Buffer.from(change(await response.text())) : await response.body();
    await route.fulfill({ response, body });
    return { url: new URL(route.request().url()).pathname, body };
  }

  const rounds: Fetched[][] = [];
  for (let seen = 0; ; seen = waiting.length) {
    await page.waitForTimeout(QUIET_MS);
    if (rounds.length > 0 && (await page.locator(selector).count()) > 0) break;
    if (seen === 0 || seen !== waiting.length) continue;
    rounds.push(await Promise.all(waiting.splice(0).map(answer)));
    await arriving;
  }
  await Promise.all(waiting.map((route) => route.continue()));
  await page.unrouteAll({ behavior: "ignoreErrors" });
  return rounds;
}

describe.each(LANGUAGES)("in %s", (locale) => {
  test("a service with every choice has a time, its price and its length on a phone's first screen", async () => {
    const page = await site.visit("/book/everything", { ...PHONE, locale, timezoneId: "America/Los_Angeles" });
    await firstTime(page).waitFor();
    expect(await page.locator("select").count()).toBe(3);
    await terms(page).toMatch(locale === "ja-JP" ? /^1時間 £60\.00$/ : /^1 hr £60\.00$/);
    const box = await page.locator(".time").first().boundingBox();
    console.log(`${locale}: the first time ends at ${box.y + box.height} px`);
    expect(box.y + box.height).toBeLessThanOrEqual(PHONE.viewport.height);
    await inspect(page, `first-everything-${locale}`);
  });

  test.each([
    ["a phone", PHONE, "/book/cut"],
    ["a desktop far from the venue", { ...DESKTOP, timezoneId: "Pacific/Kiritimati" }, "/book/everything"],
    ["a link to a day and a person", PHONE, `/book?service=cut&date=${dateInDays(40)}&staff=bea&utm_source=flyer`],
    ["a visit", PHONE, "/book/cut?then=colour"],
  ])("times show after two round trips and within the budget, for %s", async (_, device, path) => {
    const page = await blank({ ...device, locale });
    const rounds = await loadInRounds(page, path, ".time");
    expect(rounds.map((round) => round.map(({ url }) => url)).slice(2)).toEqual([]);
    const code = rounds.flat().filter(({ url }) => /\.(js|css)$/.test(url));
    const bytes = code.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
    console.log(`${locale} ${path}: ${rounds.length} rounds, ${bytes} bytes`);
    expect(bytes).toBeLessThanOrEqual(GUEST_BUDGET_BYTES);
    // The benchmark's figure leaves nothing out but the accent's one rule.
    const { files } = await guestDownload(locale.slice(0, 2));
    expect(code.map(({ url }) => url.slice(1)).filter((file) => !files.includes(file))).toEqual(["theme/7a3b5e.css"]);
  });

  test("the frame is painted without scripts, and nothing in it moves once they run", async () => {
    const places = async (javaScriptEnabled, device) => {
      const page = await site.visit("/book/everything", { ...device, locale, javaScriptEnabled });
      if (javaScriptEnabled) await firstTime(page).waitFor();
      const boxes = [".site-header", ".brand", ".progress", "h1"].map((part) => page.locator(part).boundingBox());
      const words = await page.locator(".brand").innerText();
      const { x, y } = await page.locator(".split").boundingBox();
      return { boxes: await Promise.all(boxes), words, card: [x, y] };
    };
    for (const device of [PHONE, DESKTOP]) {
      const painted = await places(false, device);
      expect(painted.words).toBe("Sample Salon & Spa");
      expect(await places(true, device)).toEqual(painted);
    }
  });

  test("the service list has categories, prices and lengths", async () => {
    const page = await site.visit("/book", { ...PHONE, locale });
    await page.getByRole("heading", { level: 2, name: "Hair" }).waitFor();
    const cut = page.getByRole("listitem").filter({ has: page.getByRole("link", { name: "Cut" }) });
    expect(await cut.innerText()).toMatch(
      locale === "ja-JP" ? /£40\.00～.*45分～1時間/s : /From £40\.00.*45 min to 1 hr/s,
    );
    await inspect(page, `first-list-${locale}`);
    await page.setViewportSize(DESKTOP.viewport);
    await inspect(page, `first-list-desktop-${locale}`);
  });
});

describe("the count of round trips", () => {
  test.each([
    ["its data", /<script type="application\/json".*?<\/script>/s, 5],
    ["the name of its strings", /<link rel="modulepreload"[^>]*>/g, 3],
  ])("rises for a page that comes without %s, which still works", async (_, lost, count) => {
    const page = await blank({ ...PHONE, locale: "ja-JP" });
    expect(await loadInRounds(page, "/book/cut", ".time", (html) => html.replace(lost, ""))).toHaveLength(count);
  });

  test("stays two after the guest has switched the language", async () => {
    const page = await site.visit("/book/everything", PHONE);
    await button(page, "日本語").click();
    await page.getByRole("heading", { name: "ホットストーン" }).waitFor();
    expect(await loadInRounds(page, "/book/everything", ".time")).toHaveLength(2);
  });
});

test("a page that is sent in the wrong language asks for the right one", async () => {
  const page = await blank(PHONE);
  await page.addInitScript("if (location.host) localStorage.setItem('locale', 'ja')");
  await page.goto("/book/everything");
  await page.getByRole("heading", { name: "ホットストーン" }).waitFor();
});

test.each(["Pacific/Kiritimati", "Asia/Kathmandu", "Pacific/Pago_Pago"])(
  "in %s, the times that come with the page are those that it would have asked for",
  async (timezoneId) => {
    const shown = async (path, change) => {
      const page = await blank({ timezoneId });
      await loadInRounds(page, path, ".time", change);
      return page.locator(".time time").evaluateAll((times) => times.map((time) => time.dateTime));
    };
    for (const path of ["/book/everything", `/book/everything?date=${DAY}`]) {
      const asked = await shown(path, (html) => html.replace('id="first-screen"', ""));
      expect(asked.length).toBeGreaterThan(0);
      expect(await shown(path)).toEqual(asked);
    }
  },
);

test("nothing shifts while the page loads", async () => {
  const page = await site.visit("/book/everything", { ...PHONE, timezoneId: "Asia/Tokyo" });
  await page.locator(".description a").waitFor();
  await page.locator(".day.free").first().waitFor();
  const shifts = await page.evaluate(`(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().map(({ sources }) => sources.map(({ node, previousRect, currentRect }) => [node?.className, previousRect.y, currentRect.y].join()));
  })()`);
  expect(shifts).toEqual([]);
});

test.each([
  [["en-US"], "1:00 PM"],
  [["en-GB"], "13:00"],
  [["ja"], "13:00"],
  [["de-DE"], "13:00"],
  [["de-DE", "de", "en-US", "en"], "13:00"],
])("a browser set to %j reads one o'clock as %s", async (languages, written) => {
  const page = await blank({ locale: languages[0] });
  await page.addInitScript(`Object.defineProperty(navigator, "languages", { value: ${JSON.stringify(languages)} })`);
  await page.goto(`/book/colour?date=${DAY}`);
  expect((await page.locator(`[datetime="${DAY}T13:00:00.000Z"]`).innerText()).replace(/\s/, " ")).toBe(written);
});

test("the strip turns by weeks and opens into the month, and times are grouped by part of day", async () => {
  const page = await site.visit("/book/colour", { ...PHONE, locale: "en-GB", colorScheme: "dark" });
  const days = () => page.locator("[data-date]").evaluateAll((all) => all.map(({ dataset }) => dataset.date));
  await firstTime(page).waitFor();
  expect(await days()).toEqual([0, 1, 2, 3, 4, 5, 6].map(dateInDays));
  const groups = await page.getByRole("list", { name: "Available times" }).getByRole("listitem").allInnerTexts();
  expect(groups.map((group) => group.split(/\s+/).slice(0, 2).join(" "))).toEqual([
    "Morning 09:00",
    "Afternoon 12:00",
    "Evening 17:00",
  ]);
  await inspect(page, "first-strip-dark");
  await button(page, "Next week").click();
  expect((await days())[0]).toBe(dateInDays(7));

  await page.locator(".calendar h2").getByRole("button").click();
  expect((await days()).length).toBeGreaterThanOrEqual(28);
  await inspect(page, "first-month-dark");
  await pickDay(page, dateInDays(45));
  await page
    .locator(`[datetime^="${dateInDays(45)}"]`)
    .first()
    .waitFor();
  expect(await days()).toHaveLength(7);
  expect(await page.locator(":focus").getAttribute("data-date")).toBe(dateInDays(45));
});

test("the zone is a line that opens a search, and a reload keeps the choice", async () => {
  const page = await site.visit(`/book/everything?date=${DAY}`, { ...PHONE, locale: "en-GB" });
  await page.getByRole("button", { name: "Time zone UTC" }).click();
  await page.getByRole("searchbox").fill("nowhere at all");
  await page.getByText("Nothing found").waitFor();
  await page.getByRole("searchbox").fill("são");
  await inspect(page, "first-zones");
  await page.keyboard.press("Escape");
  expect(await page.locator(":focus").innerText()).toContain("UTC");
  await pickZone(page, "Kathmandu");
  await page.locator(`[datetime="${DAY}T09:00:00.000Z"]`).getByText("14:45").waitFor();
  await page.reload();
  await page.locator(`[datetime="${DAY}T09:00:00.000Z"]`).getByText("14:45").waitFor();
});

test("a long description opens, with its links", async () => {
  const page = await site.visit("/book/everything", PHONE);
  const height = async () => (await page.locator(".description").boundingBox()).height;
  await page.getByRole("link", { name: "https://salon.example.com/styles" }).waitFor();
  const closed = await height();
  await button(page, "More").click();
  expect(await height()).toBeGreaterThan(closed * 5);
});

test("a person, an add-on and another service change the price and the length, and a part can be removed", async () => {
  const page = await site.visit(`/book/cut?date=${DAY}`, { locale: "en-GB" });
  const lastTime = () => expect.poll(() => page.locator(".time time").last().innerText());
  await terms(page).toBe("45 mins to 1 hr From £40.00");
  await lastTime().toBe("19:00");
  await inspect(page, "first-desktop");
  await page.getByLabel("With", { exact: true }).selectOption({ label: "Bea Example · 1 hr · £55.00" });
  await terms(page).toBe("1 hr £55.00");

  await button(page, "Add-ons").click();
  await page.getByLabel("Conditioning mask").check();
  expect(await page.getByText("Comb").count()).toBe(0);
  await terms(page).toBe("1 hr 15 mins £67.00");
  await lastTime().toBe("18:00");
  await inspect(page, "first-add-ons");

  await button(page, "Add another service").click();
  await page.getByRole("button", { name: "Colour" }).click();
  await page.waitForURL("**/book/cut?then=colour");
  await page.reload();
  await terms(page).toBe("2 hrs 45 mins £137.00");
  await lastTime().toBe("17:00");
  await page.getByLabel("Colour with").selectOption("ada");
  await inspect(page, "first-visit");
  await page.setViewportSize(PHONE.viewport);
  await inspect(page, "first-visit-phone");
  expect(await page.locator(".option label").allTextContents()).toEqual(["Cut with", "Colour with"]);

  await button(page, "Remove Cut").click();
  await page.waitForURL("**/book/colour");
  await terms(page).toBe("1 hr 30 mins £70.00");
  expect(await page.getByLabel("With", { exact: true }).inputValue()).toBe("ada");
  await page.locator(`[data-date="${DAY}"][aria-pressed="true"]`).waitFor();
});

test("a visit's time is held as one, and is its guest's after Back", async () => {
  const date = dateInDays(9);
  const page = await site.visit("/book/cut?then=colour", { ...PHONE, locale: "en-GB" });
  const held = page.waitForResponse("**/api/visits/holds");
  await pickTime(page, `${date}T10:00:00.000Z`);
  expect((await (await held).json()).bookings.map(({ booking }) => booking.service)).toEqual(["cut", "colour"]);
  await page.goBack();
  await button(page, "10:00 Held for you").waitFor();
});

describe("one's own hold on the only time", () => {
  const startsAt = `${DAY}T10:00:00.000Z`;
  let count = 0;

  async function hold(settings) {
    const path = `/book/single-${++count}`;
    await save(`single-${count}`, { name: `Single ${count}`, waitlist: true, ...oneTime(DAY), ...settings });
    const page = await site.visit(path, { ...PHONE, locale: "en-GB" });
    await pickTime(page, startsAt);
    await page.getByRole("timer").waitFor();
    return { page, path };
  }

  async function expectOwn(page) {
    await button(page, "10:00 Held for you").waitFor();
    await page.locator(`.day.free[data-date="${DAY}"]`).waitFor();
    expect(await page.locator("main").innerText()).not.toMatch(/Full/);
  }

  test("is full to another guest", async () => {
    const { path } = await hold();
    await button(await site.visit(path, { locale: "en-GB" }), "10:00 Full · waitlist").waitFor();
  });

  test("is theirs after Back, a reload, the service list and a new tab, where it can be taken up", async () => {
    const { page, path } = await hold();
    await page.goBack();
    await expectOwn(page);
    await page.reload();
    await expectOwn(page);
    await page.goto("/book");
    await page.locator(`a[href="${path}"]`).click();
    await expectOwn(page);

    const other = await page.context().newPage();
    await page.close();
    await other.goto(path);
    await expectOwn(other);
    await button(other, "10:00 Held for you").click();
    await other.getByRole("timer").waitFor();
  });

  test("is theirs when the page was left before the hold's answer came", async () => {
    await save("hasty", { name: "Hasty", waitlist: true, ...oneTime(DAY) });
    const page = await site.visit("/book/hasty", { ...PHONE, locale: "en-GB" });
    const made = Promise.withResolvers();
    await page.route("**/api/holds", (route) => made.resolve(route.fetch()), { times: 1 });
    await pickTime(page, startsAt);
    await made.promise;
    await page.goto("/book/hasty");
    await expectOwn(page);
  });

  test("does not keep its person from another service", async () => {
    await save("sibling", { name: "Sibling", staff: ["cy"], waitlist: true, ...oneTime(DAY) });
    const { page } = await hold({ staff: ["cy"] });
    await page.goto("/book/sibling");
    await button(page, "10:00").waitFor();
  });
});
