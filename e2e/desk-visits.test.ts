import { beforeAll, expect, test } from "vitest";
import { Actions } from "./testing/actions.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DESK = { viewport: { width: 1280, height: 800 } };
const [ANN, BO, CY] = ["Ann Sample", "Bo Sample", "Cy Sample"];
const GAP_START = { x: 20, y: 3 };
const CUT_AND_COLOUR = [
  { service: "cut", staff: "ann" },
  { service: "colour", staff: "ann" },
];
const CUT_AND_NAILS = [{ service: "cut", staff: "ann" }, { service: "nails" }];

/** Each test has a day of June 2038 to itself. */
const at = (day, time) => `2038-06-${day}T${time}:00.000Z`;
const button = (within, name) => within.getByRole("button", { name, exact: true });
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));
const book = async (body) => (await site.app.api("POST /api/admin/bookings", { body })).booking;
const read = ({ reference }) => site.app.api("GET /api/admin/bookings/:reference/visit", { params: { reference } });
const listed = async (query) => (await site.app.api("GET /api/admin/bookings", { query })).bookings;

async function bookVisit(name, items, startsAt, more) {
  const { bookings } = await site.app.api("POST /api/admin/visits", { body: { name, items, startsAt, ...more } });
  await expect.poll(() => listed({ q: name })).toHaveLength(items.length);
  return bookings[0].booking;
}

const placeOf = ({ serviceName, startsAt, endsAt, staff }) =>
  `${serviceName} ${startsAt.slice(11, 16)}-${endsAt.slice(11, 16)} ${staff}`;
/** What the ledger has, whatever the page shows. */
const partsOf = (visit, describe = placeOf) => expect.poll(async () => (await read(visit)).bookings.map(describe));
const statusesOf = (visit) => partsOf(visit, ({ status }) => status);
const bookedOn = (day) =>
  expect.poll(async () => (await listed({ date: `2038-06-${day}`, sort: "start" })).map(placeOf));

async function openDiary(startsAt, options = DESK, more = "") {
  const page = await site.visitAsStaff(`/admin/calendar?date=${startsAt.slice(0, 10)}${more}`, options);
  await page.locator("[data-column]").first().waitFor();
  const bar = page.getByRole("region", { name: "Last action" });
  return {
    page,
    bar,
    act: new Actions(page),
    panel: page.getByRole("region", { name: "Beside the diary" }),
    block: (name) => page.locator(".diary-block", { hasText: name }),
    gap: (from, person) => page.getByRole("button", { name: new RegExp(`^Free.*${from}.[AP]M –.*${person}`) }),
    async undo() {
      await button(bar, "Undo").click();
      await textOf(bar).toMatch(/Undone/);
    },
  };
}

/** Just under the line of a whole hour. The diary starts at eight. */
async function pointAt(page, staff, hour) {
  const { x, y } = await page
    .locator(`[data-column^="staff.${staff} "] .diary-hour`)
    .nth(hour - 8)
    .boundingBox();
  return { x: x + 40, y: y + 5 };
}

beforeAll(async () => {
  const { api } = site.app;
  for (const [slug, name] of Object.entries({ ann: ANN, bo: BO, cy: CY }))
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone: "UTC" } });
  const hours = { weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", intervalMinutes: 30 };
  const service = (slug, name, minutes, pounds, more) =>
    api("PUT /api/admin/services/:slug", {
      params: { slug },
      body: {
        ...{ name, timezone: "UTC", horizonDays: null, rules: [hours], staff: ["ann", "bo"] },
        ...{ duration: { default: minutes }, price: { currency: "GBP", amountMinor: pounds * 100 }, ...more },
      },
    });
  await service("cut", "Cut", 60, 40, {
    staffTerms: [{ staff: "bo", amountMinor: 5500, durationMinutes: 45 }],
    addOns: [{ key: "massage", name: "Head massage", amountMinor: 1000, extraMinutes: 15 }],
  });
  await service("colour", "Colour", 120, 80, { pause: { afterMinutes: 30, minutes: 60 } });
  await service("fringe", "Fringe", 30, 10);
  await service("nails", "Nails", 60, 30, { staff: ["cy"] });
  await service("wash", "Wash", 30, 10, { rules: [{ ...hours, bufferBeforeMinutes: 10, bufferAfterMinutes: 15 }] });
  await service("trial", "Trial", 30, 20, { requiresConfirmation: true });
  await service("video", "Video advice", 30, 15, {
    modes: ["online", "phone"],
    meetingUrl: "https://meet.example.com/sample",
    nameReading: "optional",
  });
});

test("a visit for a new caller is booked into a gap in six actions, and undone in one", async () => {
  const { page, act, panel, bar, gap, undo } = await openDiary(at("01", "00:00"));
  await act.click(gap("9:00", ANN), GAP_START);
  await act.fill(panel.getByLabel("Find a customer"), "Vera Visitor");
  await act.choose(panel.getByLabel("Service", { exact: true }), "Cut");
  await act.click(button(panel, "Add a service"));
  await act.choose(panel.getByLabel("Then"), "Colour");
  await textOf(panel.locator(".quick-footer")).toMatch(/9:00 AM – 12:00 PM Cut \+ Colour · 3.*£120.00/);
  await inspect(page, "visit-quick");
  await act.click(button(panel.locator("form"), "Book"));
  await textOf(bar).toMatch(/Vera Visitor: Cut \+ Colour booked for .*9:00 AM with Ann Sample/);
  expect(act.count).toBe(6);
  await bookedOn("01").toEqual(["Cut 09:00-10:00 ann", "Colour 10:00-12:00 ann"]);
  await undo();
  await statusesOf((await listed({ q: "Vera" }))[0]).toEqual(["cancelled", "cancelled"]);
  await expect.poll(() => page.locator(".diary-block").count()).toBe(0);
});

test("quick book shows a person's own terms and an add-on's time, and says which service does not fit", async () => {
  await book({ service: "nails", name: "Nina Nails", startsAt: at("02", "10:00") });
  const { page, panel, gap } = await openDiary(at("02", "00:00"));
  const footer = panel.locator(".quick-footer");
  await gap("9:00", BO).click({ position: GAP_START });
  await panel.getByLabel("Find a customer").fill("Otto Own");
  await panel.getByLabel("Service", { exact: true }).selectOption("cut");
  await textOf(footer).toMatch(/9:00 AM – 9:45 AM.*£55.00/);
  await panel.getByText("More details").click();
  await panel.getByLabel(/Head massage/).check();
  await textOf(footer).toMatch(/9:00 AM – 10:00 AM.*£65.00/);
  await button(panel, "Add a service").click();
  await panel.getByLabel("Then").selectOption("nails");
  await textOf(footer).toMatch(/Nails does not fit right after/);
  await inspect(page, "visit-quick-stuck");
  // Ann takes a quarter of an hour longer, so she could start that much earlier.
  await button(panel, ANN).click();
  await button(panel, `9:45 AM with ${ANN}`).waitFor();
  await button(panel, BO).click();
  await button(panel, `10:00 AM with ${BO}`).click();
  await textOf(footer).toMatch(/10:00 AM – 12:00 PM Cut \+ Nails.*£95.00/);
  await button(panel.locator("form"), "Book").click();
  await bookedOn("02").toEqual(expect.arrayContaining(["Cut 10:00-11:00 bo", "Nails 11:00-12:00 cy"]));
});

test("the full page books a visit with two people", async () => {
  const page = await site.visitAsStaff("/admin/new?service=cut&staff=ann&date=2038-06-03", DESK);
  await page.getByLabel("Name", { exact: true }).fill("Paula Page");
  await button(page, "Add a service").click();
  await page.getByLabel("Then").selectOption("nails");
  await page.getByLabel(/Head massage/).check();
  await page.getByRole("button", { name: /^2:00.PM/ }).click();
  await textOf(page.locator("main")).toMatch(/Total £80.00.*2:00 PM – 4:15 PM.*3:15 PM · Nails · Cy Sample/);
  await inspect(page, "visit-new");
  await button(page, "Book").click();
  await textOf(page.locator(".caller-booked")).toMatch(/Cut.*Head massage.*Nails.*2:00 PM – 4:15 PM.*£80.00/);
  await inspect(page, "visit-booked");
  await bookedOn("03").toEqual(["Cut 14:00-15:15 ann", "Nails 15:15-16:15 cy"]);
});

test("the diary joins a visit's services, links two people's, and books into a pause", async () => {
  await bookVisit("Jo Joined", CUT_AND_COLOUR, at("04", "09:00"));
  await bookVisit("Lee Linked", CUT_AND_NAILS, at("04", "13:00"));
  await bookVisit(
    "Max Sample",
    [{ service: "fringe", staff: "bo" }, { service: "colour" }, { service: "nails" }],
    at("04", "12:30"),
  );
  const { page, panel, gap, block } = await openDiary(at("04", "00:00"));
  const [cut, colour] = await Promise.all([0, 1].map((index) => block("Jo Joined").nth(index).boundingBox()));
  expect(colour.y).toBeCloseTo(cut.y + cut.height, 0);
  await textOf(block("Lee Linked").first()).toMatch(/Visit, service 1 of 2.*Then Nails with Cy Sample/);
  await textOf(block("Lee Linked").last()).toMatch(/Visit, service 2 of 2.*After Cut with Ann Sample/);
  await textOf(page.locator(".diary-period")).toMatch(/3 bookings/);

  await gap("10:30", ANN).click({ position: GAP_START });
  await panel.getByLabel("Find a customer").fill("Ida Inside");
  await panel.getByLabel("Service", { exact: true }).selectOption("fringe");
  await textOf(panel.locator(".quick-footer")).toMatch(/10:30 AM – 11:00 AM/);
  await button(panel.locator("form"), "Book").click();
  await bookedOn("04").toContain("Fringe 10:30-11:00 ann");
  expect((await block("Ida Inside").boundingBox()).width).toBeGreaterThan(0.9 * cut.width);
  await inspect(page, "visit-diary");

  await block("Lee Linked").last().click();
  await textOf(panel).toMatch(/1:00 PM – 3:00 PM.*Cut.*Ann Sample.*Nails.*Cy Sample.*£70.00 to pay/);
  expect(await page.locator('.diary-block[aria-current="true"]').count()).toBe(2);
  await inspect(page, "visit-panel");

  const week = await openDiary(at("04", "00:00"), { ...DESK, colorScheme: "dark" }, "&view=week&lane=staff.ann");
  await week.block("Lee Linked").waitFor();
  await inspect(week.page, "visit-week");
  const past = await openDiary(at("04", "00:00"));
  await past.page.getByRole("slider").press("ArrowLeft");
  await past.page.getByText(/As it stood on/).waitFor();
  await past.page.getByRole("slider").press("ArrowLeft");
  await expect.poll(() => past.block("Ida Inside").count()).toBe(0);
  expect(await past.page.locator(".diary-link").count()).toBe(2);
  await inspect(past.page, "visit-replay");
  const japanese = await openDiary(at("04", "00:00"), { ...DESK, locale: "ja-JP" });
  await japanese.block("Jo Joined").first().click();
  await japanese.page.getByRole("button", { name: "すべてキャンセル" }).waitFor();
  await inspect(japanese.page, "visit-panel-ja");
});

test("one drag moves a visit and one undo takes it back; with Shift, one service moves", async () => {
  const visit = await bookVisit("Dee Dragged", CUT_AND_NAILS, at("05", "09:00"));
  await book({ service: "nails", name: "In The Way", startsAt: at("05", "12:00") });
  const { page, act, bar, undo, block } = await openDiary(visit.startsAt);
  await block("In The Way").waitFor();
  await act.drag(await pointAt(page, "ann", 9), await pointAt(page, "bo", 13), async () => {
    await expect.poll(() => page.locator('.diary-ghost[data-verdict="fits"]').count()).toBe(2);
    await screenshot(page, "visit-drag");
  });
  await textOf(bar).toMatch(/Moved Dee Dragged’s visit to 1:00 PM with Bo Sample/);
  expect(act.count).toBe(1);
  await partsOf(visit).toEqual(["Cut 13:00-14:00 bo", "Nails 14:00-15:00 cy"]);
  await undo();
  await partsOf(visit).toEqual(["Cut 09:00-10:00 ann", "Nails 10:00-11:00 cy"]);
  await textOf(block("Dee Dragged").first()).toMatch(/9:00 AM/);

  await act.drag(await pointAt(page, "ann", 9), await pointAt(page, "ann", 11), () =>
    textOf(page.locator(".diary-ghost").first()).toMatch(/Taken/),
  );
  await textOf(page.getByRole("alert")).toMatch(/was not moved/);
  await partsOf(visit).toEqual(["Cut 09:00-10:00 ann", "Nails 10:00-11:00 cy"]);

  await page.keyboard.down("Shift");
  await act.drag(await pointAt(page, "cy", 10), await pointAt(page, "cy", 15));
  await page.keyboard.up("Shift");
  await textOf(bar).toMatch(/Moved Dee Dragged’s Nails to 3:00 PM/);
  await partsOf(visit).toEqual(["Cut 09:00-10:00 ann", "Nails 15:00-16:00 cy"]);
});

test("the keyboard moves a visit, and a longer first service takes the rest along", async () => {
  const visit = await bookVisit("Kay Keys", CUT_AND_COLOUR, at("06", "09:00"));
  const { page, panel, bar, block } = await openDiary(visit.startsAt);
  await block("Kay Keys").first().focus();
  for (const key of ["m", "1", "1", "Enter"]) await page.keyboard.press(key);
  await partsOf(visit).toEqual(["Cut 11:00-12:00 ann", "Colour 12:00-14:00 ann"]);
  await textOf(bar).toMatch(/Moved Kay Keys’s visit/);
  for (const key of ["m", "Shift+ArrowDown", "Enter"]) await page.keyboard.press(key);
  await partsOf(visit).toEqual(["Cut 11:00-12:15 ann", "Colour 12:15-14:15 ann"]);
  await textOf(bar).toMatch(/until 2:15 PM/);

  await block("Kay Keys").first().click();
  await panel.locator('[name="durationMinutes"]').selectOption("90");
  await textOf(panel).toMatch(/The later services move with its end/);
  await panel.locator("form.panel-part [type=submit]").click();
  await partsOf(visit).toEqual(["Cut 11:00-12:30 ann", "Colour 12:30-14:30 ann"]);
  await button(panel, "Colour").click();
  await panel.getByRole("heading", { name: "Only Colour" }).waitFor();
  await panel.locator('[name="staff"]').selectOption("bo");
  await panel.locator("form.panel-part [type=submit]").click();
  await partsOf(visit).toEqual(["Cut 11:00-12:30 ann", "Colour 12:30-14:30 bo"]);
});

test.each([
  ["desk", "07", DESK],
  ["phone", "08", { ...PHONE, colorScheme: "dark" }],
])("at the %s a visit is moved in three actions, paid in three and cancelled in two", async (look, day, options) => {
  const name = `Wanda ${look}`;
  const visit = await bookVisit(name, CUT_AND_COLOUR, at(day, "09:00"));
  await bookVisit(`Link ${look}`, [{ service: "fringe", staff: "bo" }, { service: "nails" }], at(day, "09:00"));
  const { page, panel, bar, block, undo } = await openDiary(visit.startsAt, options);
  const balance = () => expect.poll(async () => (await read(visit)).account);
  async function counted(journey) {
    await page.keyboard.press("Escape");
    const act = new Actions(page);
    await act.click(block(name).first());
    await journey(act);
    return act.count;
  }
  await inspect(page, `visit-day-${look}`);

  const moving = await counted(async (act) => {
    await button(panel, "Move").waitFor();
    await inspect(page, `visit-open-${look}`);
    await act.click(button(panel, "Move"));
    await button(panel, `10:00 AM with ${ANN}`).waitFor();
    await inspect(page, `visit-move-${look}`);
    await act.click(button(panel, `10:00 AM with ${ANN}`));
    await textOf(bar).toMatch(/visit moved to/);
  });
  await partsOf(visit).toEqual(["Cut 10:00-11:00 ann", "Colour 11:00-13:00 ann"]);

  const paying = await counted(async (act) => {
    await act.click(button(panel, "Take payment"));
    await act.click(button(panel, "Card"));
    await textOf(bar).toMatch(/£120.00 taken/);
  });
  await balance().toMatchObject({ paidMinor: 12000, balanceMinor: 0 });
  await undo();
  await balance().toMatchObject({ paidMinor: 0 });

  await button(panel, "Take payment").click();
  await panel.getByLabel("Discount", { exact: true }).fill("10%");
  await panel.getByLabel(/^Tip/).fill("6");
  await textOf(panel).toMatch(/Cut £40.00 Colour £80.00 Total £120.00.*To take now £114.00/);
  await inspect(page, `visit-pay-${look}`);
  await button(panel, "Cash").click();
  await balance().toMatchObject({ owedMinor: 10800, balanceMinor: 0, tipsMinor: 600 });
  await textOf(bar).toMatch(/£114.00 taken/);
  await undo();
  await balance().toMatchObject({ owedMinor: 12000, paidMinor: 0, tipsMinor: 0 });

  const cancelling = await counted((act) => act.click(button(panel, "Cancel visit")));
  await statusesOf(visit).toEqual(["cancelled", "cancelled"]);
  await button(panel, "Reinstate").click();
  await statusesOf(visit).toEqual(["confirmed", "confirmed"]);
  expect({ moving, paying, cancelling }).toEqual({ moving: 3, paying: 3, cancelling: 2 });

  await button(panel, "Cancel Cut").click();
  await statusesOf(visit).toEqual(["cancelled", "confirmed"]);
  await textOf(panel).toMatch(/Cut.*Cancelled.*Colour.*£80.00 to pay/);
  await button(panel, "Reinstate Cut").click();
  await statusesOf(visit).toEqual(["confirmed", "confirmed"]);
});

test("the diary's mark is that of the whole bill, with what was paid for a cancelled service", async () => {
  const visit = await bookVisit("Dot Deposit", CUT_AND_NAILS, at("09", "09:00"));
  const params = { reference: visit.reference };
  await site.app.api("POST /api/admin/bookings/:reference/payments", { params, body: { amountMinor: 1000 } });
  await site.app.api("POST /api/admin/bookings/:reference/cancel", { params, body: {} });
  const { page } = await openDiary(visit.startsAt);
  await expect
    .poll(() => page.locator(".diary-block").allTextContents())
    .toEqual([expect.stringMatching(/Nails.*Owes £20.00/)]);
});

test("a visit that has begun is one arrival, one no-show and one line to cash up", async () => {
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  const items = [{ service: "fringe", staff: "bo" }, { service: "nails" }];
  const visit = await bookVisit("Arlo Arrival", items, startsAt, { offGrid: true });
  const { page, panel, block, undo } = await openDiary(startsAt);
  await block("Arlo Arrival").first().click();
  await button(panel, "No-show").click();
  await partsOf(visit, ({ isNoShow }) => isNoShow).toEqual([true, true]);
  await undo();
  await statusesOf(visit).toEqual(["confirmed", "confirmed"]);

  await page.goto("/admin/check-in");
  await page.getByLabel(/reference/i).fill((await read(visit)).bookings[1].reference);
  await page.keyboard.press("Enter");
  await textOf(page.locator("main")).toMatch(/Arlo Arrival is checked in. Fringe \+ Nails/);
  await partsOf(visit, ({ checkedInAt }) => checkedInAt !== null).toEqual([true, true]);
  await expect.poll(() => page.locator(".booking-row", { hasText: "Arlo Arrival" }).count()).toBe(1);
  await inspect(page, "visit-arrivals");

  await page.goto(`/admin/cash-up?date=${startsAt.slice(0, 10)}`);
  await expect
    .poll(() => page.locator(".balances tr", { hasText: "Arlo Arrival" }).allTextContents())
    .toEqual([expect.stringMatching(/Fringe \+ Nails.*£40.00/)]);
});

test("the record page has the parts and one bill, and refunds, moves and cancels the whole", async () => {
  const visit = await bookVisit("Rex Record", CUT_AND_NAILS, at("10", "09:00"));
  const page = await site.visitAsStaff(`/admin/bookings/${visit.reference}`, DESK);
  const dialog = page.getByRole("dialog");
  await button(page, "Record payment").click();
  await button(dialog, "Save payment").click();
  await expect.poll(async () => (await read(visit)).account.paidMinor).toBe(7000);
  await button(page, "Record refund").waitFor();
  await inspect(page, "visit-record");

  await page.getByRole("button", { name: /^Move/ }).click();
  await button(dialog, `2:00 PM with ${ANN}`).click();
  await inspect(page, "visit-record-move");
  await dialog.locator("[type=submit]").click();
  await partsOf(visit).toEqual(["Cut 14:00-15:00 ann", "Nails 15:00-16:00 cy"]);

  await button(page, "Cancel").click();
  await textOf(dialog).toMatch(/Cut \+ Nails.*The whole visit.*Only Cut/);
  await button(dialog, "Cancel booking").click();
  await statusesOf(visit).toEqual(["cancelled", "cancelled"]);
  await button(page, "Reinstate").waitFor();
  await button(page, "Record refund").click();
  await expect.poll(() => dialog.getByLabel("Cash").isChecked()).toBe(true);
  await button(dialog, "Save refund").click();
  await expect.poll(async () => (await read(visit)).account.paidMinor).toBe(0);
});

test("To do has one request for a visit, and moves the whole of one that has lost a person", async () => {
  const { api } = site.app;
  const guest = { name: "Rae Request", email: "rae@example.com", consent: true };
  const items = [{ service: "trial" }, { service: "fringe" }];
  const { bookings } = await api("POST /api/visits", { body: { ...guest, items, startsAt: at("11", "09:00") } });
  const stranded = await bookVisit("Sam Stranded", CUT_AND_NAILS, at("12", "09:00"));
  await api("POST /api/admin/time-off", {
    body: { resource: "cy", startsAt: at("12", "09:00"), endsAt: at("12", "13:00") },
  });
  const page = await site.visitAsStaff("/admin/queue", DESK);
  const row = (name) => page.locator(".to-do-row", { hasText: name });
  await textOf(row("Rae Request")).toMatch(/9:00 AM – 10:00 AM.*Trial \+ Fringe/);
  await textOf(row("Sam Stranded")).toMatch(
    /Visit, 2 of 2.*move all of it: Cut \+ Nails.*12:00 PM Ann Sample, Cy Sample/,
  );
  await inspect(page, "visit-to-do");
  await row("Rae Request")
    .getByRole("button", { name: /^Confirm/ })
    .click();
  await statusesOf(bookings[0].booking).toEqual(["confirmed", "confirmed"]);
  await row("Sam Stranded")
    .getByRole("button", { name: /12:00.PM/ })
    .click();
  await partsOf(stranded).toEqual(["Cut 12:00-13:00 ann", "Nails 13:00-14:00 cy"]);
});

test("a service that was put off to another day is met by itself, with the visit's notes and bill", async () => {
  const { api } = site.app;
  const visit = await bookVisit("Sue Split", CUT_AND_COLOUR, at("14", "09:00"));
  const [cut, colour] = (await read(visit)).bookings.map(({ reference }) => ({ reference }));
  await api("POST /api/admin/bookings/:reference/notes", { params: cut, body: { text: "Needs a patch test" } });
  await api("POST /api/admin/bookings/:reference/reschedule", {
    params: colour,
    body: { startsAt: at("21", "09:00") },
  });
  const { page, panel, block, undo } = await openDiary(at("21", "00:00"));
  await page.clock.setSystemTime(at("21", "08:50"));
  await block("Sue Split").first().click();
  await textOf(panel).toMatch(/Jun 21 9:00 AM – 11:00 AM.*Jun 14.*£120.00 to pay.*Needs a patch test.*Check in/);
  await button(panel, "Cancel visit").click();
  await statusesOf(visit).toEqual(["confirmed", "cancelled"]);
  await undo();
  await button(panel, "Move").click();
  await button(panel, `2:00 PM with ${ANN}`).click();
  await partsOf(visit, ({ startsAt }) => startsAt).toEqual([at("14", "09:00"), at("21", "14:00")]);
  await page.goto(`/admin/bookings/${colour.reference}`);
  await textOf(page.getByRole("log", { name: "Internal notes" })).toMatch(/Needs a patch test/);
});

test("after an absence, a visit stays open until each of its services is dealt with", async () => {
  const visit = await bookVisit("Tia Twice", [{ service: "nails" }, { service: "nails" }], at("15", "09:00"));
  const { page, panel, block } = await openDiary(visit.startsAt);
  await block("Tia Twice").first().waitFor();
  await page.getByRole("button", { name: /Cy Sample.* away|away.*Cy Sample/ }).click();
  await textOf(panel).toMatch(/2 bookings need a new time/);
  await button(panel, "Block the time").click();
  await panel.getByRole("button", { name: /^Cancel Nails/ }).click();
  await textOf(panel).toMatch(/Need a new time \(1\).*10:00 AM · Nails.*move only this service/);
  await panel.getByRole("button", { name: /^Cancel Nails/ }).click();
  await textOf(panel).toMatch(/Every booking is taken care of/);
  await statusesOf(visit).toEqual(["cancelled", "cancelled"]);
});

test("Book again on a customer's record repeats a whole visit, and the replay tells it as one guest's", async () => {
  const { reference } = await bookVisit("Reg Regular", CUT_AND_NAILS, at("16", "09:00"));
  const { customer } = await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
  const { page } = await openDiary(at("16", "00:00"));
  await textOf(page.locator(".day-slider")).toMatch(/Slide back/);
  await page.getByRole("slider").press("ArrowLeft");
  await textOf(page.locator(".day-slider-caption")).toMatch(/^Reg Regular · Booked.*Cut.* \+ 10:00 AM · Nails/);

  await page.goto(`/admin/customers/${customer.id}`);
  await textOf(page.locator("main")).toMatch(/Last time: Cut \+ Nails · Ann Sample, Cy Sample · 2 hr/);
  await page.getByRole("link", { name: "Book again" }).click();
  await expect.poll(() => page.getByLabel("Then").inputValue()).toBe("nails");
  await button(page, "Someone else").click();
  await expect.poll(() => page.getByLabel("Then").count()).toBe(0);
});

test("on the full page, a later service's add-on lengthens that service alone", async () => {
  const page = await site.visitAsStaff("/admin/new?service=nails&then=cut,ann&date=2038-06-17", DESK);
  await page.getByLabel("Name", { exact: true }).fill("Ada Added");
  await page.getByText("Add-ons and questions").click();
  await page.getByLabel(/Head massage/).check();
  await page.getByRole("button", { name: /^2:00.PM/ }).click();
  await textOf(page.locator("main")).toMatch(/2:00 PM – 4:15 PM.*3:00 PM · Cut/);
  await button(page, "Book").click();
  await bookedOn("17").toEqual(["Nails 14:00-15:00 cy", "Cut 15:00-16:15 ann"]);
});

test("a visit's services are changed in spite of the buffers between them, and never overlap", async () => {
  const wash = { service: "wash", staff: "ann" };
  const visit = await bookVisit("Bea Buffered", [wash, wash, { service: "nails" }], at("18", "09:00"));
  const { panel, block } = await openDiary(visit.startsAt);
  const save = () => button(panel, "Save change").click();
  await block("Bea Buffered").first().click();
  await panel.locator('[name="durationMinutes"]').selectOption("45");
  await textOf(panel).toMatch(/It will end at 9:45 AM.*The price stays/);
  await save();
  await partsOf(visit).toEqual(["Wash 09:00-09:45 ann", "Wash 09:45-10:15 ann", "Nails 10:15-11:15 cy"]);
  await button(panel, "Wash").click();
  await textOf(panel.locator(".visit-parts [aria-current]")).toMatch(/9:45 AM/);
  await panel.locator('[name="service"]').selectOption("cut");
  await textOf(panel).toMatch(/It will end at 10:45 AM. The later services move.*£40.00/);
  await save();
  await partsOf(visit).toEqual(["Wash 09:00-09:45 ann", "Cut 09:45-10:45 ann", "Nails 10:45-11:45 cy"]);
});

test("the panel warns of a stranded service from any part, and To do says what a refund is for", async () => {
  const { api } = site.app;
  const visit = await bookVisit("Pia Part", CUT_AND_NAILS, at("19", "09:00"));
  await api("POST /api/admin/time-off", {
    body: { resource: "cy", startsAt: at("19", "10:00"), endsAt: at("19", "11:00") },
  });
  const { page, panel, block } = await openDiary(visit.startsAt);
  await block("Pia Part").first().click();
  await panel.locator(".notice.warn").waitFor();
  const params = { reference: (await read(visit)).bookings[1].reference };
  await api("POST /api/admin/bookings/:reference/payments", { params, body: { amountMinor: 7000, scope: "all" } });
  await api("POST /api/admin/bookings/:reference/cancel", { params, body: {} });
  await page.goto("/admin/queue");
  await textOf(page.locator(".to-do-row", { hasText: "Pia Part" })).toMatch(/Another service.* is off, and £30.00/);
});

test("a name's reading is taken, and the panel says how to meet", async () => {
  await book({
    service: "video",
    mode: "phone",
    staff: "bo",
    name: "Cal Caller",
    phone: "020 7946 0003",
    startsAt: at("13", "09:00"),
  });
  const { page, panel, gap, block } = await openDiary(at("13", "00:00"));
  await gap("9:00", ANN).click({ position: GAP_START });
  await panel.getByLabel("Service", { exact: true }).selectOption("video");
  await panel.getByLabel("Find a customer").fill("見本 花子");
  await panel.getByRole("option", { name: /^New customer/ }).click();
  await panel.getByLabel("Reading of the name").fill("ミホン ハナコ");
  await button(panel.locator("form"), "Book").click();
  await block("見本 花子").click();
  await textOf(panel).toMatch(/見本 花子 ミホン ハナコ/);
  expect(await panel.getByRole("link", { name: "Join" }).getAttribute("href")).toBe("https://meet.example.com/sample");
  await inspect(page, "panel-online");
  await block("Cal Caller").click();
  await textOf(panel).toMatch(/You call the guest: 020 7946 0003/);
});
