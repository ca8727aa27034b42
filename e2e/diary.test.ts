import { beforeAll, describe, expect, test, vi } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { Actions } from "./testing/actions.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

/** A zone in which it is now between ten and eleven, so that today is the same kind of day whenever this runs. */
const OFFSET_HOURS = ((10 - new Date().getUTCHours() + 34) % 24) - 10;
const timezone = `Etc/GMT${OFFSET_HOURS > 0 ? "-" : "+"}${Math.abs(OFFSET_HOURS)}`;
const TODAY = new Date(Date.now() + OFFSET_HOURS * 3_600_000).toISOString().slice(0, 10);
const DESK = { viewport: { width: 1366, height: 800 }, timezoneId: timezone };
const LONG_NAME = "Maximiliana Wolfeschlegelsteinhausen-Bergerdorff of Sample";
const JAPANESE_NAME = "見本 勘解由小路 左衛門三郎 花子";

const at = (date, time) => new Date(Date.parse(`${date}T${time}:00Z`) - OFFSET_HOURS * 3_600_000).toISOString();
const daily = (start, end, more) => [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start, end, intervalMinutes: 15, ...more }];
const save = (kind, slug, body) =>
  site.app.api(`PUT /api/admin/${kind}/:slug`, { params: { slug }, body: { timezone, ...body } });
const act = (action, reference, body = {}) =>
  site.app.api(`POST /api/admin/bookings/:reference/${action}`, { params: { reference }, body });
const detailOf = (reference) => site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
const close = (resource, date, from, to, reason) =>
  site.app.api("POST /api/admin/blackouts", {
    body: { resource, startsAt: at(date, from), endsAt: at(date, to), reason },
  });

async function book(name, staff, date, time, { route = "POST /api/admin/bookings", ...more } = {}) {
  const body = { service: "cut", name, staff, startsAt: at(date, time), ...more };
  const { reference } = (await site.app.api(route, { body })).booking;
  const listed = async () => (await site.app.api("GET /api/admin/bookings", { query: { q: reference } })).bookings;
  await vi.waitFor(async () => expect(await listed()).toHaveLength(1), { timeout: 15_000, interval: 50 });
  return reference;
}

/** Where the ledger has it, whatever the page shows. */
const placeOf = (reference) =>
  expect.poll(async () => {
    const { startsAt, durationMinutes, staff } = (await detailOf(reference)).booking;
    return [startsAt, durationMinutes, staff];
  });

const textOf = (locator) => expect.poll(async () => (await locator.allTextContents()).join(" | ").replace(/\s+/g, " "));
const button = (within, name) => within.getByRole("button", { name });
const block = (within, name) => within.locator(".diary-block", { hasText: name });
const column = (page, title) => page.locator("[data-column]", { has: page.getByRole("heading", { name: title }) });
const panel = (page) => page.getByRole("region", { name: "Beside the diary" });
const undoBar = (page) => page.getByRole("region", { name: "Last action" });

async function openDay(date, options = {}, more = "") {
  const page = await site.visitAsStaff(`/admin/calendar?date=${date}${more}`, { ...DESK, ...options });
  await page.locator("[data-column]").first().waitFor();
  return page;
}

/** Just under the line of a whole hour, which is where a block's top would be held. */
async function pointAt(page, title, hour) {
  const box = await column(page, title)
    .locator(".diary-hour")
    .nth(hour - 8)
    .boundingBox();
  return { x: box.x + 40, y: box.y + 5 };
}

async function topOf(locator) {
  const { x, y } = await locator.boundingBox();
  return { x: x + 30, y: y + 4 };
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const clippedNames = (page) =>
  page.locator(".diary-block").evaluateAll((blocks) =>
    blocks.flatMap((each) => {
      const name = each.querySelector(".diary-name");
      const [outer, inner] = [each.getBoundingClientRect(), name.getBoundingClientRect()];
      const isWhole =
        inner.bottom <= outer.bottom + 0.5 && inner.right <= outer.right && name.scrollWidth <= name.clientWidth;
      const covered = blocks.some((other) => {
        const box = other.getBoundingClientRect();
        return (
          other !== each &&
          box.top < inner.bottom - 1 &&
          inner.top < box.bottom - 1 &&
          box.left < inner.right &&
          inner.left < box.right
        );
      });
      return isWhole && !covered ? [] : [name.textContent];
    }),
  );

test("an empty site leads to the first run", async () => {
  const page = await site.visitAsStaff("/admin", DESK);
  await page.getByRole("heading", { name: "Nothing can be booked yet" }).waitFor();
  await inspect(page, "diary-empty");
  await page.getByRole("link", { name: "Set up your business" }).click();
  await page.waitForURL("**/admin/start");
});

describe("a salon", () => {
  beforeAll(async () => {
    for (const name of ["Ana", "Ben", "Cy"]) await save("resources", name.toLowerCase(), { name, kind: "staff" });
    await save("resources", "hall", { name: "Hall", kind: "room" });
    const usual = { horizonDays: null, staff: ["ana", "ben", "cy"], rules: daily("08:00", "20:00") };
    const price = { amountMinor: 4000, currency: "USD" };
    await save("services", "cut", { ...usual, name: "Cut", duration: { default: 60 }, price });
    await save("services", "fringe", { ...usual, name: "Fringe", duration: { default: 15 } });
    await save("services", "trial", { ...usual, name: "Trial", duration: { default: 30 }, requiresConfirmation: true });
    await save("services", "choir", {
      ...usual,
      name: "Choir",
      duration: { default: 60 },
      capacityUnit: "seats",
      waitlist: true,
      staff: ["cy"],
      resources: ["hall"],
      rules: daily("18:00", "19:00", { capacity: 2 }),
    });
    await save("services", "unused", { ...usual, name: "Unused", duration: { default: 60 }, staff: [] });
  });

  test("today shows who has arrived, paid, owes, has an alert or is stranded, with no click and no scroll", async () => {
    const paid = await book("Sample Paid", "ana", TODAY, "12:00");
    await act("check-in", paid);
    await act("payments", paid, { amountMinor: 4000 });
    const owing = await book("Sample Debtor", "ben", TODAY, "12:00");
    await act("check-in", owing);
    await act("payments", owing, { amountMinor: 1500 });
    const { customer } = await detailOf(await book("Sample Allergic", "cy", TODAY, "12:00", { phone: "+1 555 0100" }));
    await site.app.api("POST /api/admin/customers/:id/notes", {
      params: { id: customer.id },
      body: { text: "No dye", isAlert: true },
    });
    await book("Sample Stuck", "ana", TODAY, "15:00");
    await close("ana", TODAY, "15:00", "17:00", "Dentist");
    const online = { route: "POST /api/bookings", email: "guest@example.com", consent: true };
    await book("Sample Asker", "ben", TODAY, "15:00", { ...online, service: "trial" });
    await book(LONG_NAME, "ben", TODAY, "13:00", { service: "fringe" });
    await book(JAPANESE_NAME, "ben", TODAY, "13:15", { service: "fringe" });
    const now = new Date(Date.now() + OFFSET_HOURS * 3_600_000).toISOString().slice(11, 16);
    await act("no-show", await book("Sample Missing", "cy", TODAY, now, { offGrid: true }));

    const page = await site.visitAsStaff("/admin", DESK);
    await textOf(block(page, "Sample Paid")).toMatch(/Arrived Paid/);
    await textOf(block(page, "Sample Debtor")).toMatch(/Arrived Owes \$25\.00/);
    await textOf(block(page, "Sample Allergic")).toMatch(/Alert No dye/);
    await textOf(block(page, "Sample Stuck")).toMatch(/Stranded/);
    await textOf(block(page, "Sample Asker")).toMatch(/Request/);
    await textOf(block(page, "Sample Missing")).toMatch(/No-show/);
    await textOf(page.locator("[data-column] h2")).toBe("Ana | Ben | Cy");
    await button(column(page, "Cy"), /^Free, 8:00.AM – 12:00.PM/).waitFor();

    const fillOf = (name) => block(page, name).evaluate((each) => getComputedStyle(each).backgroundColor);
    expect(await fillOf(LONG_NAME)).toBe(await fillOf(JAPANESE_NAME));
    expect(await fillOf(LONG_NAME)).not.toBe(await fillOf("Sample Allergic"));

    await page.getByRole("slider").waitFor();
    const hiddenPx = (selector) => page.locator(selector).evaluate((each) => each.scrollHeight - each.clientHeight);
    await inspect(page, "diary-today");
    expect([await hiddenPx("html"), await hiddenPx(".diary-timeline")]).toEqual([0, 0]);
    expect(await clippedNames(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: "dark" });
    await page.getByText("Key", { exact: true }).click();
    await inspect(page, "diary-key");
    await page.keyboard.press("Escape");
    await column(page, "Ben").getByRole("heading").getByRole("link").click();
    await expect.poll(() => page.locator("[data-column]").count()).toBe(7);
    await block(page, LONG_NAME).click();
    await panel(page).getByRole("heading", { name: LONG_NAME }).waitFor();
    await inspect(page, "diary-week");
    expect(await clippedNames(page)).toEqual([]);
  });

  test("one drag moves to another time and person, shows where it fits, and can be undone", async () => {
    const date = "2038-06-01";
    const reference = await book("Sample Mover", "ana", date, "09:00");
    await book("Sample Sitter", "ben", date, "11:00");
    const page = await openDay(date);
    const actions = new Actions(page);
    // The server is made to wait, and the drop must show meanwhile.
    const { promise: answer, resolve: letAnswer } = Promise.withResolvers();
    await page.route("**/reschedule", async (route) => route.continue(await answer));
    const sent = page.waitForRequest("**/reschedule");

    await actions.drag(await topOf(block(page, "Sample Mover")), await pointAt(page, "Ben", 14), async () => {
      await expect.poll(() => column(page, "Ben").locator(".diary-fit").count()).toBe(2);
      await textOf(page.locator(".diary-ghost")).toMatch(/^2:00.PM – 3:00.PM Sample Mover/);
      await screenshot(page, "diary-drag");
    });
    await textOf(block(column(page, "Ben"), "Sample Mover")).toMatch(/2:00.PM/);
    expect((await sent).postDataJSON()).toMatchObject({
      staff: "ben",
      notify: true,
      mailDelaySeconds: expect.any(Number),
    });
    letAnswer();
    await placeOf(reference).toEqual([at(date, "14:00"), 60, "ben"]);
    expect(actions.count).toBe(1);
    expect(await panel(page).count()).toBe(0);

    await textOf(undoBar(page)).toMatch(/Moved Sample Mover to 2:00.PM with Ben\./);
    await button(undoBar(page), "Undo").click();
    await textOf(block(column(page, "Ana"), "Sample Mover")).toMatch(/9:00.AM/);
    await placeOf(reference).toEqual([at(date, "09:00"), 60, "ana"]);
  });

  test("one drag moves to another day: onto the strip, through it, or across the week", async () => {
    const reference = await book("Sample Traveller", "ana", "2038-06-07", "09:00");
    const page = await openDay("2038-06-07");
    const actions = new Actions(page);
    const traveller = block(page, "Sample Traveller");
    const chip = (name) => middleOf(page.getByRole("link", { name, exact: true }));

    await actions.drag(await topOf(traveller), await chip("Tue 8"));
    await placeOf(reference).toEqual([at("2038-06-08", "09:00"), 60, "ana"]);
    await textOf(page.locator("h1")).toMatch(/June 8/);

    await actions.drag(await topOf(traveller), await chip("Thu 10"), async () => {
      await textOf(page.locator("h1")).toMatch(/June 10/);
      const { x, y } = await pointAt(page, "Cy", 16);
      await page.mouse.move(x, y, { steps: 4 });
    });
    await placeOf(reference).toEqual([at("2038-06-10", "16:00"), 60, "cy"]);

    await column(page, "Cy").getByRole("heading").getByRole("link").click();
    await column(page, "Sat 12").waitFor();
    await actions.drag(await topOf(traveller), await pointAt(page, "Sat 12", 10));
    await placeOf(reference).toEqual([at("2038-06-12", "10:00"), 60, "cy"]);
    expect(actions.count).toBe(3);
  });

  test("the lower edge changes the length, and a drop outside the hours says so", async () => {
    const date = "2038-06-02";
    const reference = await book("Sample Longer", "ana", date, "09:00");
    const page = await openDay(date);
    const actions = new Actions(page);
    const eleven = await pointAt(page, "Ana", 11);
    await actions.drag(await middleOf(page.locator(".diary-grip")), { ...eleven, y: eleven.y - 8 });
    await placeOf(reference).toEqual([at(date, "09:00"), 120, "ana"]);
    await textOf(undoBar(page)).toMatch(/Sample Longer now has 2 hr, until 11:00.AM\./);

    await page.getByLabel("Tell the guest").uncheck();
    const sent = page.waitForRequest("**/reschedule");
    await actions.drag(await topOf(block(page, "Sample Longer")), await pointAt(page, "Ana", 19));
    await placeOf(reference).toEqual([at(date, "19:00"), 120, "ana"]);
    await textOf(undoBar(page)).toMatch(/That is outside the hours\./);
    expect((await sent).postDataJSON()).toMatchObject({ staff: "ana", notify: false });
    await textOf(block(page, "Sample Longer")).not.toMatch(/Stranded/);
    expect(actions.count).toBe(2);
  });

  test("a refused drop goes back and says why, though a colleague is free, and Escape moves nothing", async () => {
    const date = "2038-06-03";
    const reference = await book("Sample Refused", "ana", date, "09:00");
    await book("Sample Holder", "ana", date, "13:00");
    const page = await openDay(date);
    const actions = new Actions(page);
    const refused = block(column(page, "Ana"), "Sample Refused");

    await actions.drag(await topOf(refused), await pointAt(page, "Ana", 13), () =>
      textOf(page.locator(".diary-ghost")).toMatch(/Taken/),
    );
    await textOf(page.getByRole("alert")).toMatch(/^Sample Refused was not moved\. \w+/);
    await textOf(refused).toMatch(/9:00.AM/);
    await inspect(page, "diary-refused");

    await actions.drag(await topOf(refused), await pointAt(page, "Ben", 15), () => page.keyboard.press("Escape"));
    await textOf(page.locator(".diary-footer [role=status]")).toBe("Sample Refused stays in place.");
    await placeOf(reference).toEqual([at(date, "09:00"), 60, "ana"]);
    expect(await panel(page).count()).toBe(0);
  });

  test("the keyboard moves to another time, person or day, and changes the length, in four keys at most", async () => {
    const [date, next] = ["2038-06-14", "2038-06-15"];
    const reference = await book("Sample Typist", "ana", date, "09:00");
    const page = await openDay(date);
    const typist = block(page, "Sample Typist");
    await typist.focus();

    const moves = [
      [["ArrowDown"], /9:15.AM – 10:15.AM/, [at(date, "09:15"), 60, "ana"]],
      [["1", "5"], /3:00.PM – 4:00.PM/, [at(date, "15:00"), 60, "ana"]],
      [["ArrowRight"], /with Ben/, [at(date, "15:00"), 60, "ben"]],
      [["PageDown", "ArrowRight"], /June 15.*with Cy/, [at(next, "15:00"), 60, "cy"]],
      [["Shift+ArrowDown"], /3:00.PM – 4:15.PM/, [at(next, "15:00"), 75, "cy"]],
    ];
    for (const [keys, announced, place] of moves) {
      const actions = new Actions(page);
      for (const key of ["m", ...keys]) await actions.press(key);
      await textOf(page.locator(".diary-footer [role=status]")).toMatch(announced);
      await actions.press("Enter");
      await placeOf(reference).toEqual(place);
      expect(actions.count).toBeLessThanOrEqual(4);
      await textOf(page.locator(".diary-block:focus")).toContain("Sample Typist");
    }

    await page.keyboard.press("m");
    await page.keyboard.press("PageDown");
    await textOf(page.locator("h1")).toMatch(/June 16/);
    await inspect(page, "diary-keys");
    await page.keyboard.press("Escape");
    await textOf(page.locator(".diary-block:focus")).toMatch(/Sample Typist.*3:00.PM/);
  });

  test("a finger moves a booking after a long press, and scrolls without one", async () => {
    const date = "2038-06-04";
    const reference = await book("Sample Touched", "ana", date, "11:00");
    const page = await openDay(date, { viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    async function slide(from, to) {
      for (const part of [0.25, 0.5, 0.75, 1])
        await touch("touchMove", { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) });
    }
    async function holdAndDrag(from, to) {
      await touch("touchStart", from);
      await page.locator(".diary-ghost").waitFor();
      await slide(from, to);
      await screenshot(page, "diary-touch");
      await touch("touchEnd");
    }
    const scrolledPx = () => page.locator(".diary-timeline").evaluate((each) => each.scrollTop);
    const touched = block(page, "Sample Touched");

    const before = await scrolledPx();
    await holdAndDrag(await topOf(touched), await pointAt(page, "Ben", 10));
    await placeOf(reference).toEqual([at(date, "10:00"), 60, "ben"]);
    const noon = await pointAt(page, "Ben", 12);
    await holdAndDrag(await middleOf(page.locator(".diary-grip")), { ...noon, y: noon.y - 12 });
    await placeOf(reference).toEqual([at(date, "10:00"), 120, "ben"]);
    expect(await scrolledPx()).toBe(before);

    // The block that the finger came down on leaves the page when the day turns, and the drag must go on.
    const [grip, saturday] = [await topOf(touched), await middleOf(page.getByRole("link", { name: "Sat 5" }))];
    await touch("touchStart", grip);
    await page.locator(".diary-ghost").waitFor();
    await slide(grip, saturday);
    await textOf(page.locator("h1")).toMatch(/June 5/);
    // The way back crosses the upper edge, where the diary scrolls for as long as the finger is there.
    await slide(saturday, await pointAt(page, "Cy", 12));
    await expect
      .poll(async () => {
        await touch("touchMove", await pointAt(page, "Cy", 12));
        return page.locator(".diary-footer [role=status]").textContent();
      })
      .toMatch(/12:00.PM – 2:00.PM with Cy/);
    await touch("touchEnd");
    await placeOf(reference).toEqual([at("2038-06-05", "12:00"), 120, "cy"]);

    // The page's timers stand still, so that a slow machine cannot turn the swipe into a long press.
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    const [from, rested] = [await middleOf(touched), await scrolledPx()];
    await touch("touchStart", from);
    await slide(from, { ...from, y: from.y - 120 });
    await touch("touchEnd");
    await expect.poll(scrolledPx).toBeGreaterThan(rested);
    await placeOf(reference).toEqual([at("2038-06-05", "12:00"), 120, "cy"]);
  });

  test("a booking, a gap and a closure open beside the diary, in the address, and give the focus back", async () => {
    const date = "2038-06-21";
    await book("Sample Opened", "ana", date, "09:00");
    await close("ben", date, "12:00", "13:00", "Lunch");
    const page = await openDay(date);
    const parameter = (name) => new URL(page.url()).searchParams.get(name);

    await block(page, "Sample Opened").click();
    await page.reload();
    await panel(page).getByRole("heading", { name: "Sample Opened" }).waitFor();
    await inspect(page, "diary-panel");
    await page.goBack();
    await panel(page).waitFor({ state: "detached" });

    const two = await pointAt(page, "Ben", 14);
    await page.mouse.click(two.x, two.y);
    await textOf(panel(page)).toMatch(/Ben/);
    expect([parameter("gap"), parameter("at")]).toEqual(["staff.ben", at(date, "14:00")]);
    await inspect(page, "diary-gap");
    await button(panel(page), "Who had this?").click();
    await inspect(page, "diary-gap-history");
    await button(page, /^Outside the hours, 8:00.PM.*Cy/).click({ position: { x: 20, y: 3 } });
    expect([parameter("gap"), parameter("at")]).toEqual(["staff.cy", at(date, "20:00")]);

    await button(page, /^Time off: Lunch/).click();
    await textOf(panel(page)).toMatch(/Lunch/);
    await page.keyboard.press("Escape");
    await textOf(page.locator(":focus")).toMatch(/^Time off: Lunch/);

    await block(page, "Sample Opened").focus();
    for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect([parameter("gap"), parameter("at")]).toEqual(["staff.ana", at(date, "10:30")]);
    await button(page, "Close the panel").click();
    expect(await page.locator(":focus").getAttribute("aria-label")).toMatch(/^Free, 10:00.AM.*Ana/);
  });

  test("a class is there before its first guest, and shows its seats and its line as they fill", async () => {
    const date = "2038-06-22";
    const page = await openDay(date);
    const choir = block(column(page, "Cy"), "Choir");
    await textOf(choir).toMatch(/0 of 2 seats/);
    await choir.click();
    await button(panel(page), "Call off").waitFor();
    expect(await button(panel(page), "Write to all").count()).toBe(0);
    await textOf(panel(page)).toMatch(/Nobody is booked.*Add a guest/);

    for (const name of ["Sample Alto", "Sample Bass"]) await book(name, undefined, date, "18:00", { service: "choir" });
    await book("Sample Tenor", undefined, date, "18:00", {
      service: "choir",
      route: "POST /api/admin/waitlist",
      email: "tenor@example.com",
    });
    await choir.getByText("1 waiting").waitFor();
    await textOf(choir).toMatch(/2 of 2 seats/);
    await textOf(panel(page)).toMatch(/Guests.*Sample Alto.*Sample Bass.*Waitlist.*Sample Tenor/);
    await inspect(page, "diary-class");
    await button(panel(page), "Waitlist a caller").click();
    await inspect(page, "diary-class-add");
    await button(panel(page), "Back to the list").click();
    await button(panel(page), /^Sample Alto/).click();
    await panel(page).getByRole("heading", { name: "Sample Alto" }).waitFor();

    await site.app.api("POST /api/admin/sessions/cancel", { body: { service: "choir", startsAt: at(date, "18:00") } });
    await choir.waitFor({ state: "detached" });
    await button(column(page, "Cy"), /^Called off: Choir/).click();
    await button(column(page, "Cy"), /^Free, 8:00.AM – 8:00.PM/).waitFor();
    await inspect(page, "diary-called-off");
  });

  test("the slider draws the day as it stood, where nothing can be moved", async () => {
    const date = "2038-06-23";
    const reference = await book("Sample Restless", "ana", date, "09:00");
    await act("reschedule", reference, { startsAt: at(date, "15:00"), staff: "ben" });
    const page = await openDay(date);
    await block(column(page, "Ben"), "Sample Restless").waitFor();
    await expect.poll(() => page.getByRole("slider").getAttribute("max"), { timeout: 10_000 }).toBe("3");

    await page.getByRole("slider").fill("1");
    const then = block(column(page, "Ana"), "Sample Restless");
    await then.waitFor();
    await textOf(then).toMatch(/Changed.*9:00.AM/);
    await page.getByText(/^As it stood on/).waitFor();
    await inspect(page, "diary-past");
    await new Actions(page).drag(await topOf(then), await pointAt(page, "Cy", 12));
    expect(await page.locator(".diary-ghost, .diary-gap, .diary-panel").count()).toBe(0);
    await placeOf(reference).toEqual([at(date, "15:00"), 60, "ben"]);

    await button(page, "Back to now").click();
    await block(column(page, "Ben"), "Sample Restless").waitFor();
  });

  test("the view is remembered, and a login that is linked to a person opens on their day", async () => {
    const page = await site.visitAsStaff("/admin", DESK);
    const titles = () => textOf(page.locator("[data-column] h2"));
    await page.getByRole("combobox", { name: "Show" }).selectOption("Rooms");
    await titles().toBe("Hall");
    await page.goto("/admin");
    await titles().toBe("Hall");
    await page.getByRole("link", { name: "Week", exact: true }).click();
    await titles().toMatch(/^Mon/);
    await page.goBack();
    await titles().toBe("Hall");
    await page.goForward();
    await titles().toMatch(/^Mon/);
    await page.getByRole("link", { name: "Diary", exact: true }).click();
    await page.reload();
    await titles().toMatch(/^Mon/);

    const body = { name: "Ben", email: "ben@example.com", role: "staff", person: "ben" };
    const { key } = await site.app.api("POST /api/admin/team", { body });
    await page.request.post("/api/session", {
      data: { key },
      headers: { Origin: site.app.url },
      failOnStatusCode: true,
    });
    await page.goto("/admin");
    await titles().toBe("Ben");
    await page.getByRole("combobox", { name: "Show" }).selectOption("Ana");
    await titles().toBe("Ana");
    await page.goto("/admin");
    await titles().toBe("Ben");
  });

  test("released links, another zone, a bad date and a lost connection", async () => {
    const date = "2038-06-24";
    await book("Sample Linked", "ana", date, "09:00");
    const page = await openDay(date, {}, "&by=service");
    await textOf(page.locator("[data-column] h2")).toBe("Choir | Cut | Fringe | Trial | Unused");
    await page.getByText("Key", { exact: true }).click();
    await page.getByLabel("Time zone").selectOption({ label: "Kathmandu" });
    await page.getByText(/Times are in Nepal Time/).waitFor();

    await page.route("**/api/admin/calendar?*", (route) => route.abort());
    await page.getByRole("link", { name: "Next day" }).click();
    await page.getByRole("alert").waitFor();
    await page.unroute("**/api/admin/calendar?*");
    await button(page.getByRole("alert"), "Try again").click();
    await textOf(page.locator("h1")).toMatch(/June 25/);

    await page.goto("/admin/calendar?date=2038-02-30");
    await page.getByRole("link", { name: "Go to today" }).click();
    await page.locator("[data-column]").first().waitFor();
  });

  test("a time that a guest holds is drawn as being booked online, until they let go", async () => {
    const date = "2038-08-24";
    const page = await openDay(date);
    const hold = (service, staff, time) =>
      site.app.api("POST /api/holds", { body: { service, staff, startsAt: at(date, time) } });
    const { booking, manageToken: token } = await hold("cut", "ana", "10:00");
    await hold("fringe", "ben", "10:00");
    await hold("choir", "cy", "18:00");
    const held = block(column(page, "Ana"), "Being booked online");
    await held.waitFor();
    await block(page, /Choir.*1 being booked online/).waitFor();
    expect(await block(column(page, "Cy"), "").count()).toBe(1);
    await button(page, /^Free, 8:00.*10:00.AM, Ana/).waitFor();
    await inspect(page, "diary-holds");

    const [from, to] = [await topOf(held), await pointAt(page, "Ana", 14)];
    await page.mouse.click(from.x, from.y);
    expect(await panel(page).count()).toBe(0);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
    await placeOf(booking.reference).toEqual([at(date, "10:00"), 60, "ana"]);

    const small = await openDay(date, { ...PHONE, colorScheme: "dark" });
    await block(column(small, "Ana"), "Being booked online").waitFor();
    await inspect(small, "diary-holds-phone");

    const params = { reference: booking.reference };
    await site.app.api("POST /api/bookings/manage/:reference/cancel", { params, body: { token } });
    await held.waitFor({ state: "detached" });
  });

  test("marking someone away leaves a guest who is in their chair alone", async () => {
    await save("resources", "dee", { name: "Dee", kind: "staff" });
    const rules = daily("08:00", "20:00");
    await save("services", "perm", { name: "Perm", staff: ["dee"], duration: { default: 180 }, rules });
    await act("check-in", await book("Sample Seated", "dee", TODAY, "10:00", { service: "perm", offGrid: true }));
    await book("Sample Later", "dee", TODAY, "15:00", { service: "perm" });
    const away = `&away=dee&on=${TODAY}`;
    const small = await openDay(TODAY, PHONE, away);
    await panel(small).getByText("Under way", { exact: true }).waitFor();
    await inspect(small, "diary-under-way-phone");
    const page = await openDay(TODAY, {}, away);
    await panel(page).getByText("1 booking needs a new time. 1 booking is under way and stays.").waitFor();
    await inspect(page, "diary-under-way");
    await button(panel(page), "Block the time").click();
    await panel(page).getByRole("heading", { name: "Need a new time (1)" }).waitFor();
    await textOf(block(page, "Sample Later")).toContain("Stranded");
    expect(await block(page, "Sample Seated").textContent()).not.toContain("Stranded");
    expect(await panel(page).textContent()).not.toContain("Sample Seated");
  });

  test("a class whose guests are all no-shows can still be opened and called off", async () => {
    await save("resources", "eve", { name: "Eve", kind: "staff" });
    const price = { amountMinor: 1500, currency: "USD" };
    const terms = { capacityUnit: "seats", price, rules: daily("08:00", "20:00", { capacity: 5 }) };
    await save("services", "clay", { ...terms, name: "Clay", staff: ["eve"], duration: { default: 180 } });
    const missed = await book("Sample Waiting", "eve", TODAY, "10:00", { service: "clay", offGrid: true });
    await act("no-show", missed);
    const page = await openDay(TODAY);
    await block(page, /Clay.*0 of 5 seats/).click();
    await panel(page).getByText("Sample Waiting").first().waitFor();
    await button(panel(page), "Call off").click();
    await inspect(page, "diary-deserted-class");
    await button(panel(page), "Call off the class").click();
    await panel(page).getByText("1 booking cancelled").waitFor();
    expect((await detailOf(missed)).booking).toMatchObject({ status: "cancelled", account: { balanceMinor: 0 } });
  });

  test("a search lists its matches beside the diary, and choosing one turns to its day", async () => {
    const phone = "+1 202 555 0142";
    await act("cancel", await book("Sample Sought", "cy", "2038-08-20", "09:00", { phone }));
    const next = await book("Sample Sought", "ben", "2038-08-10", "14:00", { phone });
    const page = await openDay("2038-08-02");
    const find = async (words) => {
      await page.getByRole("searchbox").fill(words);
      await page.keyboard.press("Enter");
    };
    const matches = (where) => panel(where).getByRole("list", { name: "To come" }).getByRole("button");

    await find("nobody of this name");
    await panel(page).getByText("No booking matches.").waitFor();
    await page.keyboard.press("Escape");
    await expect.poll(() => page.evaluate(() => document.activeElement.type)).toBe("search");

    await page.route("**/api/admin/bookings?*", (route) => route.abort());
    await find("sought");
    await panel(page).getByRole("alert").waitFor();
    await page.unroute("**/api/admin/bookings?*");
    await button(panel(page), "Try again").click();
    await textOf(matches(page)).toMatch(/Confirmed.*Aug 10.*2:00 PM with Ben.* \| .*Cancelled.*Aug 20.*with Cy/);
    await inspect(page, "diary-search");
    expect(await panel(page).getByRole("link", { name: "Open the full list" }).getAttribute("href")).toBe(
      "/admin/bookings?q=sought",
    );

    await find("0142");
    await panel(page).getByText("For “0142”").waitFor();
    await matches(page).first().waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await panel(page).getByRole("heading", { name: "Sample Sought" }).waitFor();
    await block(column(page, "Ben"), "Sample Sought").waitFor();
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toMatchObject({ date: "2038-08-10", booking: next });
    await page.goBack();
    await matches(page).first().waitFor();

    const small = await openDay("2038-08-02", PHONE, "&find=sought");
    await matches(small).first().waitFor();
    await inspect(small, "diary-search-phone");
  });

  test("a phone gets an agenda with gaps to tap, a choice of person, and the panel as a sheet", async () => {
    const date = "2038-06-25";
    await book(LONG_NAME, "ben", date, "09:00", { service: "fringe" });
    await book(JAPANESE_NAME, "ben", date, "10:00");
    const page = await openDay(date, { ...PHONE, colorScheme: "dark" });
    await page.getByRole("combobox", { name: "Show" }).selectOption("Ben");
    await textOf(page.locator("[data-column] h2")).toBe("Ben");
    await inspect(page, "diary-phone");
    expect(await clippedNames(page)).toEqual([]);

    await button(page, /^Free · 9 hr 11:00.AM/).tap();
    expect(new URL(page.url()).searchParams.get("at")).toBe(at(date, "11:00"));
    const { y, width, height } = await panel(page).boundingBox();
    expect([width, Math.round(y + height)]).toEqual([PHONE.viewport.width, PHONE.viewport.height]);
    await expectAccessible(page);
    await button(page, "Close the panel").tap();
    await block(page, JAPANESE_NAME).tap();
    await panel(page).getByRole("heading", { name: JAPANESE_NAME }).waitFor();
    await inspect(page, "diary-phone-sheet");
  });
});
