import { beforeAll, expect, test } from "vitest";
import { apiCaller } from "../scripts/api-caller.ts";
import { Actions } from "./testing/actions.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DESK = { viewport: { width: 1366, height: 800 } };
const RULES = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 2 }];
const SERVICES = { cut: ["Cut", 4000], colour: ["Colour", 9000] };
const colleague = {};

beforeAll(async () => {
  const { api, url } = site.app;
  for (const name of ["Ann", "Ben"])
    await api("PUT /api/admin/resources/:slug", {
      params: { slug: name.toLowerCase() },
      body: { name, kind: "staff", timezone: "UTC" },
    });
  for (const [slug, [name, amountMinor]] of Object.entries(SERVICES)) {
    const body = { name, timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules: RULES };
    await api("PUT /api/admin/services/:slug", {
      params: { slug },
      body: { ...body, staff: ["ann", "ben"], price: { amountMinor, currency: "EUR" } },
    });
  }
  const { key } = await api("POST /api/admin/team", {
    body: { name: "Nora", email: "nora@example.com", role: "staff" },
  });
  colleague.api = apiCaller(url, key);
});

const at = (date, time) => `${date}T${time}:00Z`;
const emailOf = (name) => `${name.split(" ")[0].toLowerCase()}@example.com`;

async function book(name, startsAt, staff = "ann") {
  const body = { service: "cut", startsAt, staff, name, email: emailOf(name), consent: true };
  return (await site.app.api("POST /api/bookings", { body })).booking.reference;
}

const command = (reference, name, body = {}, { api } = colleague) =>
  api(`POST /api/admin/bookings/:reference/${name}`, { params: { reference }, body });

const changesOn = async (date) =>
  (await site.app.api("GET /api/admin/day/changes", { query: { date, timezone: "UTC" } })).changes;
const projected = (date, count) => expect.poll(async () => (await changesOn(date)).length).toBe(count);

/** Ada and Bo book. Nora moves Ada to Ben on the next day, Cy takes her place, and Nora cancels Bo. */
async function liveThrough(date, nextDate) {
  const ada = await book("Ada Sample", at(date, "10:00"));
  const bo = await book("Bo Sample", at(date, "13:00"), "ben");
  await command(ada, "reschedule", { startsAt: at(nextDate, "14:00"), staff: "ben" });
  const cy = await book("Cy Sample", at(date, "10:00"));
  await command(bo, "cancel");
  await projected(date, 5);
  return { ada, bo, cy };
}

/** Intl puts narrow spaces into times. */
const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join(" | ").replace(/\s+/g, " "));
const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const replayOf = (page) => page.getByRole("region", { name: "Replay the day" });
const panelOf = (page) => page.getByRole("region", { name: "Beside the diary" });
const diaryAt = (date, options = DESK) => site.visitAsStaff(`/admin/calendar?date=${date}`, options);

/** The first names on the diary's blocks. */
const drawn = (page) =>
  expect.poll(async () => {
    const blocks = page.locator("main button:not(.day-slider *, .change-list *)").filter({ hasText: /\w+ Sample/ });
    return (await blocks.allInnerTexts()).map((text) => /(\w+) Sample/.exec(text)?.[1]).sort();
  });

test("the slider steps through a day by keyboard, says who changed what, and leads back to now", async () => {
  await liveThrough("2038-06-15", "2038-06-16");
  const page = await diaryAt("2038-06-15");
  const [replay, slider] = [replayOf(page), page.getByRole("slider", { name: "Moment shown" })];
  await textOf(replay).toContain("5 changes");
  await drawn(page).toEqual(["Cy"]);
  const place = await replay.boundingBox();
  expect([place.height, place.y + place.height <= DESK.viewport.height]).toEqual([44, true]);
  const track = await slider.boundingBox();

  await slider.press("ArrowLeft");
  await textOf(replay).toMatch(/Bo Sample · Cancelled · by Nora \(staff\) .* 1:00 PM · Cut · with Ben/);
  await slider.press("ArrowLeft");
  await drawn(page).toEqual(["Bo", "Cy"]);
  await slider.press("ArrowLeft");
  await textOf(replay).toMatch(/Ada Sample · Moved .* 10:00 AM → Wed, Jun 16, 2038, 2:00 PM · Ann → Ben/);
  expect(await slider.getAttribute("aria-valuetext")).toMatch(/^Ada Sample · Moved · by Nora/);
  await drawn(page).toEqual(["Bo"]);
  await slider.press("ArrowLeft");
  await drawn(page).toEqual(["Ada", "Bo"]);
  expect(await slider.boundingBox()).toEqual(track);
  await inspect(page, "day-replay-past");

  await slider.press("Home");
  await textOf(replay).toContain("Before the first change");
  await drawn(page).toEqual([]);
  await button(replay, "Back to now").click();
  await drawn(page).toEqual(["Cy"]);
});

test("the list of a day's changes leads to each, and to any other instant", async () => {
  await liveThrough("2038-06-18", "2038-06-19");
  const page = await diaryAt("2038-06-18");
  const caption = replayOf(page).getByRole("button").first();
  await caption.click();
  const list = page.getByRole("region", { name: "Changes to this day" });
  await textOf(list.getByRole("listitem")).toMatch(
    /^Bo .*Cancelled.*Cy .*Booked.*Ada .*Moved.*Bo .*Ada .*by the guest/,
  );
  await button(list, /^Bo Sample · Booked/).click();
  await drawn(page).toEqual(["Ada", "Bo"]);
  await inspectBothLooks(page, "day-replay-list");
  await list.getByLabel("Show the day as of").fill("2020-01-01T08:30");
  await textOf(caption).toContain("As of Wed, Jan 1, 2020, 8:30 AM");
  await drawn(page).toEqual([]);
  await page.keyboard.press("Escape");
  await list.waitFor({ state: "detached" });
  expect(await caption.evaluate((each) => each === document.activeElement)).toBe(true);
});

test("moves that come faster than the diary may ask are all shown, and only the first and last are asked for", async () => {
  await liveThrough("2038-06-21", "2038-06-22");
  const page = await diaryAt("2038-06-21");
  await textOf(replayOf(page)).toContain("5 changes");
  const asked = new Set();
  page.on("request", (request) => asked.add(new URL(request.url()).searchParams.get("asOf")));
  // No timer runs between these, however slow the machine is.
  const shown = await page.getByRole("slider").evaluate(async (slider) => {
    const sentences = [];
    for (const position of [5, 4, 3, 2, 1]) {
      slider.value = position;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      for (let turn = 0; turn < 5; turn++) await Promise.resolve();
      sentences.push(slider.getAttribute("aria-valuetext").split(" ")[0]);
    }
    return sentences;
  });
  expect(shown).toEqual(["Bo", "Cy", "Ada", "Bo", "Ada"]);
  await drawn(page).toEqual(["Ada"]);
  const changes = await changesOn("2038-06-21");
  expect([...asked].filter(Boolean)).toEqual([changes[4].at, changes[0].at]);
});

test("a phone steps by touch, in Japanese too", async () => {
  await liveThrough("2038-06-24", "2038-06-25");
  const page = await diaryAt("2038-06-24", { ...PHONE, locale: "ja-JP", colorScheme: "dark" });
  const replay = page.getByRole("region", { name: "この日の履歴を再生" });
  await textOf(replay).toContain("変更5件");
  for (let taps = 0; taps < 4; taps++) await button(replay, "前の変更").tap();
  await drawn(page).toEqual(["Ada", "Bo"]);
  await inspect(page, "day-replay-phone-ja");
  await button(replay, "現在に戻る").tap();
  await drawn(page).toEqual(["Cy"]);
});

test("a slider that cannot load says so, and tries again", async () => {
  const page = await site.visitAsStaff("/admin/bookings", DESK);
  await page.route("**/api/admin/day/changes?*", (route) => route.abort());
  await page.goto("/admin/calendar?date=2038-07-30");
  await textOf(replayOf(page)).toContain("could not be loaded");
  await page.unrouteAll();
  await button(replayOf(page), "Try again").click();
  await textOf(replayOf(page)).toContain("Nothing has been booked on this day yet.");
});

test("a gap says in two actions who had it and where they went, and no longer names who was erased", async () => {
  const { ada, cy } = await liveThrough("2038-07-05", "2038-07-06");
  await command(cy, "cancel");
  await command(ada, "reschedule", { startsAt: at("2038-07-09", "09:00"), staff: "ann" });
  await projected("2038-07-05", 6);
  await projected("2038-07-09", 1);
  const page = await diaryAt("2038-07-05");
  const actions = new Actions(page);
  const gap = button(page, /^Free, 9:00\sAM – 5:00\sPM, Ann/);
  await actions.click(gap, { x: 20, y: (await gap.boundingBox()).height / 8 + 3 });
  await actions.click(button(page, "Who had this?"));
  const rows = panelOf(page).getByRole("listitem");
  await textOf(rows).toMatch(
    /^Cy Sample · Cancelled .*by Nora.* \| Ada Sample · Moved 10:00 AM → Tue, Jul 6, 2038, 2:00 PM · Ann → Ben by Nora.*Now: Fri, Jul 9, 2038, 9:00 AM · Cut · with Ann$/,
  );
  expect(actions.count).toBe(2);
  await inspectBothLooks(page, "day-replay-slot");

  await site.app.api("POST /api/admin/erasures", { body: { email: emailOf("Cy Sample") } });
  await textOf(rows).toMatch(/^Unnamed guest · Cancelled/);
  await button(panelOf(page), /^Ada Sample/).click();
  await textOf(panelOf(page)).toMatch(/Ada Sample.*Jul(y)? 9/);
});

test("a time that is taken again says who left it, and one person's day replays their changes alone", async () => {
  await liveThrough("2038-07-12", "2038-07-13");
  const page = await site.visitAsStaff("/admin/calendar?date=2038-07-12&lane=staff.ann", DESK);
  await textOf(replayOf(page)).toContain("3 changes");
  await button(page, /^Cy Sample/).click();
  await panelOf(page).getByText("Who had this time before?").click();
  await textOf(panelOf(page).getByRole("list", { name: "Who had this time?" })).toMatch(
    /^Ada Sample · Moved [^|]*Ann → Ben/,
  );
  await inspect(page, "day-replay-taken");

  // The panel closes on the way into the past, and the slider stays as it is until it is let go.
  const slider = page.getByRole("slider");
  const track = await slider.boundingBox();
  const y = track.y + track.height / 2;
  await new Actions(page).drag({ x: track.x + track.width - 10, y }, { x: track.x + track.width / 4, y }, async () => {
    await drawn(page).toEqual(["Ada"]);
    expect(await slider.boundingBox()).toEqual(track);
  });
});

test("since I last looked counts what others did, and is new only once", async () => {
  await site.app.api("POST /api/admin/day/news/seen", { body: { upTo: new Date().toISOString() } });
  const di = await book("Di Sample", at("2038-08-02", "10:00"));
  await command(di, "reschedule", { startsAt: at("2038-08-02", "10:00"), service: "colour" });
  await command(di, "payments", { amountMinor: 2500, method: "cash" }, site.app);
  await projected("2038-08-02", 3);
  const page = await diaryAt("2038-08-10");
  const opener = button(page, /^Since I last looked/);
  await textOf(opener).toMatch(/\b2\b/);
  await opener.click();
  const fresh = panelOf(page).getByRole("list", { name: "New" }).getByRole("listitem");
  await textOf(fresh).toMatch(/^Di Sample · Service changed Cut → Colour .*by Nora[^|]* \| Di Sample · Booked[^|]*$/);
  await textOf(opener).not.toMatch(/\d/);
  await inspectBothLooks(page, "day-replay-news");
  await page.getByLabel("Show my own changes too").check();
  await textOf(panelOf(page)).toContain("Payment recorded €25.00");

  await page.reload();
  await textOf(panelOf(page)).toContain("Nothing new.");
  for (let count = 0; count < 30; count++) await command(di, "notes", { text: `Note ${count}` });
  await expect.poll(() => fresh.count()).toBe(30);
  await button(page, "Show earlier changes").click();
  await button(panelOf(page), /^Di Sample · Booked/).click();
  await textOf(panelOf(page)).toMatch(/Di Sample.*Aug(ust)? 2/);
  await opener.click();
  await expect.poll(() => fresh.count(), { message: "still new after a detour" }).toBe(30);
});

test("a booking's replay leads with date, balance and notes, and folds automatic steps away", async () => {
  const date = "2038-09-01";
  const eve = await book("Eve Sample", at(date, "10:00"));
  await command(eve, "reschedule", { startsAt: at(date, "10:00"), staff: "ben" });
  await command(eve, "reschedule", { startsAt: at(date, "10:00"), service: "colour", notify: false });
  await command(eve, "notes", { text: "Prefers the quiet chair" });
  await command(eve, "payments", { amountMinor: 2500, method: "card" });
  const { booking } = await command(eve, "cancel");
  await command(eve, "undo", { revision: booking.revision });
  const page = await site.visitAsStaff(`/admin/bookings/${eve}`, DESK);
  const stops = page.getByRole("region", { name: "Trail" }).getByRole("listitem");
  await textOf(stops.locator(".stop-title")).toBe(
    "Booking created | Person changed | Service changed | Internal note | Payment recorded | Cancelled | Cancellation undone",
  );
  await textOf(stops.first()).toContain("Confirmed automatically");
  await textOf(stops.nth(2)).toMatch(/Cut .*Colour.*€40\.00 .*€90\.00.*The guest was not told/);
  const marks = await stops.locator("path").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  expect(new Set(marks).size).toBe(7);
  const details = page.getByRole("region", { name: /^The booking/ });
  await textOf(details).toMatch(/^The booking now When Wed.* Balance €65\.00 to pay/);
  const note = await page.getByRole("log").getByText("Prefers the quiet chair").boundingBox();
  expect(note.y).toBeLessThan(DESK.viewport.height);
  await inspectBothLooks(page, "booking-replay");

  const place = await stops.first().evaluate((stop) => stop.getBoundingClientRect().top + scrollY);
  await page.getByRole("slider").press("Home");
  await details.getByText("Awaiting confirmation").waitFor();
  expect(await page.getByRole("log").getByText("Prefers the quiet chair").isVisible()).toBe(false);
  expect(await stops.first().evaluate((stop) => stop.getBoundingClientRect().top + scrollY)).toBe(place);
  await page.getByRole("slider").press("ArrowRight");
  await textOf(details.locator("ins")).toBe("Ben");
  await page.getByLabel(/^Show automatic steps/).check();
  await textOf(stops.locator(".stop-title")).toMatch(/^Booking created \| Availability checked.* \| Confirmed \| /);
});
