import { beforeAll, describe, expect, test } from "vitest";
import { formatReference } from "../domain/core/reference.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();

const SERVICE = {
  name: "Fitting",
  timezone: "Asia/Tokyo",
  duration: { default: 60 },
  requiresConfirmation: true,
  horizonDays: null,
  rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }],
};
const save = (slug, more = {}) =>
  site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body: { ...SERVICE, ...more } });

const tokyo = (day, hour) => `2038-06-${day}T${hour}:00:00+09:00`;

async function book(name, startsAt, service = "fitting") {
  const body = { service, startsAt, name, email: "guest@example.com", timezone: "Europe/Berlin", consent: true };
  return (await site.app.api("POST /api/bookings", { body })).booking.reference;
}

const command = (reference, name, body = {}) =>
  site.app.api(`POST /api/admin/bookings/:reference/${name}`, { params: { reference }, body });
const read = (reference) => site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
const projected = (query, count) =>
  expect.poll(async () => (await site.app.api("GET /api/admin/bookings", { query })).bookings.length).toBe(count);
const delivered = (reference, type) =>
  expect.poll(async () => (await read(reference)).notifications.map((each) => each.type)).toContain(type);

/** Intl puts narrow spaces into times. */
const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join(" | ").replace(/\s+/g, " "));
const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const details = (page) => page.getByRole("region", { name: /^The booking/ });
const guests = (page) => page.getByRole("rowheader").getByRole("link");
const search = (page) => new URL(page.url()).search;

async function signIn(page, key = site.app.adminSecret) {
  await page.getByLabel("Staff key").fill(key);
  await page.keyboard.press("Enter");
}

beforeAll(() => save("fitting"));

/** A hidden tab does not refresh by itself, so it cannot get ahead of the click under test. */
async function stopLiveRefresh(page) {
  await page.addInitScript("Object.defineProperty(document, 'hidden', { value: true })");
  await page.reload();
}

describe("signing in", () => {
  test("a wrong key is named, the right one leads to the page that was asked for, and signing out ends it", async () => {
    const page = await site.visit("/admin/availability");
    await signIn(page, "not-the-key");
    await textOf(page.getByRole("alert")).toContain("This key is not valid");
    await expectAccessible(page);
    await screenshot(page, "admin-sign-in");

    await signIn(page);
    await textOf(page.locator("h1")).toBe("Availability");
    expect(await page.evaluate("document.cookie")).toBe("");

    await button(page, "Sign out").click();
    await page.getByText("You are signed out.").waitFor();
    await page.reload();
    await textOf(page.locator("h1")).toBe("Staff sign-in");
  });

  test("a sign-in that lapses inside a dialog resumes at the same booking", async () => {
    const page = await site.visitAsStaff(`/admin/bookings/${await book("Sample Lapse", tokyo(10, "09"))}`);
    await stopLiveRefresh(page);
    await button(page, "Move").waitFor();
    await page.context().clearCookies();
    await button(page, "Move").click();
    await page.getByText("Your sign-in has ended.").waitFor();
    await signIn(page);
    await textOf(page.locator("h1")).toBe("Sample Lapse");
  });
});

describe("the list", () => {
  test("filters and search live in the address, through a reload and a visit to a booking", async () => {
    await book("Sample 山田 <b>&", tokyo(11, "09"));
    await book("Sample Other", tokyo(11, "10"));
    await projected({ date: "2038-06-11" }, 2);
    const page = await site.visitAsStaff("/admin/bookings");
    await page.getByLabel("Service", { exact: true }).selectOption("Fitting");
    await page.getByLabel("From", { exact: true }).fill("2038-06-11");
    await page.getByLabel("To", { exact: true }).fill("2038-06-11");
    await page.getByLabel("Order").selectOption("Earliest start");
    await textOf(guests(page)).toBe("Sample 山田 <b>& | Sample Other");
    await page.getByLabel("Search").fill("山田");
    await textOf(guests(page)).toBe("Sample 山田 <b>&");
    await textOf(page.locator("tbody tr")).toContain("Fri, Jun 11, 2038 9:00 AM – 10:00 AM · Tokyo");
    const address = search(page);
    expect(address).toBe("?q=%E5%B1%B1%E7%94%B0&service=fitting&date=2038-06-11&sort=start");

    await page.reload();
    await guests(page).click();
    await details(page).waitFor();
    await link(page.getByRole("main"), "Bookings").click();
    expect(search(page)).toBe(address);
    expect(await page.getByLabel("Search").inputValue()).toBe("山田");

    await page.getByLabel("Status").selectOption("Cancelled");
    await link(page, "Clear the filters").click();
    await expect.poll(() => page.getByLabel("Search").inputValue()).toBe("");
  });

  test("paging shows every booking once, forward and back", async () => {
    await save("crowd", { name: "Crowd", rules: [{ ...SERVICE.rules[0], capacity: 60 }] });
    const names = Array.from({ length: 53 }, (_, index) => `Sample ${index}`);
    await Promise.all(names.map((name) => book(name, tokyo(12, "09"), "crowd")));
    await projected({ service: "crowd", limit: 200 }, 53);
    const page = await site.visitAsStaff("/admin/bookings?service=crowd");
    await page.getByText("50 bookings on this page").waitFor();
    const first = await guests(page).allInnerTexts();
    await link(page, "Next").click();
    await page.getByText("3 bookings on this page").waitFor();
    await textOf(page.locator(":focus")).toBe("Bookings");
    expect([...first, ...(await guests(page).allInnerTexts())].sort()).toEqual(names.sort());
    await link(page, "Previous").click();
    await textOf(guests(page)).toBe(first.join(" | "));
  });

  test("a change shows in a list that lags, also after a reload", async () => {
    await book("Sample Lag", tokyo(13, "09"));
    await projected({ date: "2038-06-13" }, 1);
    const stale = await site.app.api("GET /api/admin/bookings", { query: { date: "2038-06-13" } });
    const lag = (page) =>
      page.route(/\/api\/admin\/bookings\?/, (route) =>
        route.fulfill({
          json: route.request().url().includes("status=confirmed") ? { ...stale, bookings: [] } : stale,
        }),
      );
    const page = await site.visitAsStaff("/admin/bookings?date=2038-06-13");
    await lag(page);
    await guests(page).click();
    await button(page, "Confirm").click();
    await button(page, "Confirm booking").click();
    await page.getByText("Booking confirmed.").waitFor();

    await link(page.getByRole("main"), "Bookings").click();
    await textOf(page.locator("tbody .badge")).toBe("Confirmed");
    await page.goto("/admin/bookings?status=confirmed");
    await textOf(guests(page)).toBe("Sample Lag");
    await page.goto("/admin/bookings?status=pending");
    await page.getByText("No booking matches.").waitFor();

    // The control: a colleague, who changed nothing, sees the lag.
    const colleague = await site.visitAsStaff("/admin/availability");
    await lag(colleague);
    await colleague.goto("/admin/bookings");
    await textOf(colleague.locator("tbody .badge")).toBe("Awaiting confirmation");
  });

  test("a list that cannot be loaded says so, and loads on retry", async () => {
    const page = await site.visitAsStaff("/admin/availability");
    await stopLiveRefresh(page);
    await page.route(/\/api\/admin\/bookings\?/, (route) => route.abort());
    await link(page, "Bookings").click();
    await textOf(page.getByRole("alert")).toContain("could not reach the server");
    await page.unrouteAll();
    await button(page, "Try again").click();
    await expect.poll(() => guests(page).count()).toBeGreaterThan(0);
  });
});

describe("a booking", () => {
  test("is confirmed, moved past a lost race and cancelled", async () => {
    const reference = await book("Sample Desk", tokyo(15, "10"));
    const page = await site.visitAsStaff(`/admin/bookings/${formatReference(reference).toLowerCase()}`);
    await textOf(details(page)).toContain("For the guest in Berlin: Tue, Jun 15, 2038, 3:00 AM");
    await button(page, "Confirm").click();
    await button(page, "Confirm booking").click();
    await button(page, "Confirm").waitFor({ state: "detached" });

    await button(page, "Move").click();
    await page.getByRole("button", { name: /June 16, 2038/ }).click();
    await page.getByRole("button", { name: /^2:00\sPM/ }).click();
    await book("Sample Rival", tokyo(16, "14"));
    await button(page, "Move booking").click();
    await textOf(page.getByRole("alert")).toContain("already taken");
    await page.getByRole("button", { name: /^2:00\sPM/ }).waitFor({ state: "detached" });
    await page.getByRole("button", { name: /^3:00\sPM/ }).click();
    await button(page, "Move booking").click();
    await textOf(details(page)).toContain("Wed, Jun 16, 2038, 3:00 PM – 4:00 PM");

    await button(page, "Cancel").click();
    await textOf(page.getByRole("dialog")).toContain("The guest will read this.");
    await expectAccessible(page);
    await page.getByLabel("Reason").fill("x".repeat(1001));
    await button(page, "Cancel booking").click();
    await textOf(page.getByRole("alert")).toContain("at most 1000 characters");
    await page.getByLabel("Reason").fill("Called to cancel.");
    await button(page, "Cancel booking").click();
    await textOf(page.getByRole("region", { name: "Trail" })).toContain("Reason: Called to cancel.");
    expect(await button(page, "Move").count()).toBe(0);
    expect((await read(reference)).booking).toMatchObject({
      status: "cancelled",
      startsAt: "2038-06-16T06:00:00.000Z",
    });
  });

  test("is declined, and whoever comes second is told and shown why", async () => {
    const path = `/admin/bookings/${await book("Sample Decline", tokyo(17, "10"))}`;
    const [first, second] = [await site.visitAsStaff(path), await site.visitAsStaff(path)];
    await button(second, "Confirm").click();
    await button(first, "Decline").click();
    await button(first, "Decline request").click();
    await textOf(details(first).locator(".badge")).toBe("Declined");

    await button(second, "Confirm booking").click();
    await second.getByRole("dialog").getByRole("alert").waitFor();
    await second.keyboard.press("Escape");
    await textOf(details(second).locator(".badge")).toBe("Declined");
  });

  test("replays by keyboard, pointer and address, and offers no action in the past", async () => {
    const reference = await book("Sample Replay", tokyo(18, "10"));
    await command(reference, "confirm");
    await command(reference, "reschedule", { startsAt: tokyo(19, "11") });
    await delivered(reference, "booking_rescheduled");
    await command(reference, "notes", { text: "So that the move is not the latest step." });
    const moved = (await read(reference)).events.find(({ type }) => type === "rescheduled").sequence;
    const page = await site.visitAsStaff(`/admin/bookings/${reference}`);
    const slider = page.getByRole("slider");
    const place = await slider.boundingBox();

    await slider.press("Home");
    await textOf(details(page)).toMatch(/as of .*Fri, Jun 18, 2038, 10:00 AM.*Awaiting confirmation/);
    await page.getByText("Nothing had been sent at this point.").waitFor();
    expect(await slider.getAttribute("aria-valuetext")).toMatch(/^Event 1 of \d+: Booking created, by the guest$/);
    expect(await button(page, "Cancel").count()).toBe(0);
    expect(await slider.boundingBox()).toEqual(place);
    await slider.press("ArrowRight");
    await expect.poll(() => slider.getAttribute("aria-valuetext")).toMatch(/^Event 2 of \d+: Confirmed/);
    expect(search(page)).toMatch(/^\?at=[2-9]$/);

    await page.getByRole("button", { name: /^Moved by .*staff/ }).click();
    expect(search(page)).toBe(`?at=${moved}`);
    await page.reload();
    await textOf(details(page).locator("del")).toBe("Fri, Jun 18, 2038, 10:00 AM – 11:00 AM");
    await textOf(details(page).locator("ins")).toBe("Sat, Jun 19, 2038, 11:00 AM – 12:00 PM");
    await button(page, "Previous event").click();
    await textOf(details(page)).not.toContain("Jun 19");

    await button(page, "Back to now").click();
    await button(page, "Cancel").waitFor();
    expect(search(page)).toBe("");
    await slider.hover({ position: { x: place.width - 18, y: 22 } });
    await page.mouse.down();
    await page.mouse.move(place.x, place.y);
    expect(search(page)).toBe("?at=1");
  });

  test("shows the text of each message", async () => {
    const reference = await book("Sample Mail", tokyo(20, "10"));
    await delivered(reference, "booking_created");
    const { subject, text } = (await read(reference)).notifications.find(({ type }) => type === "booking_created");
    const page = await site.visitAsStaff(`/admin/bookings/${reference}`);
    const message = page.getByRole("group").filter({ hasText: "Booking received" });
    await message.getByText("Booking received").first().click();
    await textOf(message).toContain(subject);
    await textOf(message).toContain(text.split("\n")[0]);
  });

  test.each([
    ["/admin/bookings/ZZZZZZZZZZZZ", "Booking not found"],
    ["/admin/nowhere", "Page not found"],
  ])("%s says “%s”", async (path, title) => {
    await textOf((await site.visitAsStaff(path)).locator("h1")).toBe(title);
  });
});

test("the availability summary puts hours, limits and exceptions into words", async () => {
  await save("night", {
    name: "Night clinic",
    leadMinutes: 2880,
    sameDayCutoff: "12:00",
    rules: [{ weekdays: [5, 7], start: "22:00", end: "02:00", bufferAfterMinutes: 10, capacity: 3 }],
    overrides: [{ date: "2038-06-25", windows: [] }],
  });
  const closure = { service: "night", startsAt: tokyo(27, "00"), endsAt: tokyo(29, "00"), reason: "Repairs" };
  await site.app.api("POST /api/admin/blackouts", { body: closure });
  const page = await site.visitAsStaff("/admin/setup");
  await link(page, "Availability").click();
  for (const words of [
    "Fri, Sun · 10:00 PM – 2:00 AM next day",
    "A start every 1 hr · 3 bookings at a time · 10 min kept free after",
    "At least 2 days ahead",
    "Bookable until 12:00 PM",
    "Fri, Jun 25, 2038 Closed",
    "Sun, Jun 27, 2038 – Mon, Jun 28, 2038 Repairs",
  ]) {
    await textOf(page.getByRole("region", { name: "Night clinic" })).toContain(words);
  }
});

test.each([
  ["desktop", "light", DESKTOP],
  ["desktop", "dark", DESKTOP],
  ["phone", "light", PHONE],
  ["phone", "dark", PHONE],
])("every screen is accessible on a %s in %s", async (device, colorScheme, size) => {
  const page = await site.visitAsStaff("/admin/bookings?sort=start&to=2038-06-11", { ...size, colorScheme });
  async function check(name, landmark) {
    await landmark.first().waitFor();
    await page.evaluate("scrollTo(0, 0)");
    await expectAccessible(page);
    await screenshot(page, `admin-${name}-${device}-${colorScheme}`);
  }
  await check("list", guests(page));
  if (size === PHONE) {
    await button(page, "Menu").click();
    await button(page, "Filters (1)").click();
    await check("menu", link(page, "Settings"));
  }
  await link(page, "Settings").click();
  await link(page, "Availability").click();
  await check("availability", page.getByRole("region"));

  await page.goto("/admin/bookings?service=consultation&status=pending");
  await guests(page).first().click();
  await page.locator("summary").first().click();
  await check("booking", details(page));
  await button(page, "Move").click();
  await check("move", page.getByRole("list", { name: "Available times" }));

  await page.goto("/admin/bookings?service=interview&status=cancelled");
  await guests(page).first().click();
  await page.getByRole("button", { name: /^Moved by .*staff/ }).click();
  await check("replay", details(page).locator("ins"));
});
