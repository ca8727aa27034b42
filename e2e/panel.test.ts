import { afterAll, beforeAll, expect, test } from "vitest";
import { Actions } from "./testing/actions.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { API_KEY, startResend } from "./testing/resend.ts";
import { useSite } from "./testing/site.ts";

const resend = await startResend();
const mail = { RESEND_API_KEY: API_KEY, RESEND_API_URL: resend.url, MAIL_FROM: "Sample Salon <desk@example.com>" };
const site = useSite({ sampleData: false, variables: { NOTIFICATION_PROVIDER: "resend", ...mail } });
afterAll(() => resend.stop());

const DESK = { viewport: { width: 1366, height: 800 } };
const [ANN, BO] = ["Ann Sample", "Bo Sample"];

/** Each test has a day of June 2038 to itself. */
const at = (day, time) => `2038-06-${day}T${time}:00.000Z`;
const button = (within, name) => within.getByRole("button", { name, exact: true });
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));
const book = async (body) =>
  (await site.app.api("POST /api/admin/bookings", { body: { service: "cut", staff: "ann", ...body } })).booking;
const read = ({ reference }) => site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
const stateOf = (booking) => expect.poll(async () => (await read(booking)).booking);
const bookingsOn = (day) =>
  expect.poll(
    async () => (await site.app.api("GET /api/admin/bookings", { query: { date: `2038-06-${day}` } })).bookings,
  );
const subjectsTo = (address) =>
  [...resend.sent.values()]
    .map((body) => JSON.parse(body))
    .flatMap(({ to, subject }) => (to[0] === address ? subject : []));

async function openDiary(startsAt, options = DESK) {
  const page = await site.visitAsStaff(`/admin/calendar?date=${startsAt.slice(0, 10)}`, options);
  return {
    page,
    act: new Actions(page),
    panel: page.getByRole("region", { name: "Beside the diary" }),
    bar: page.getByRole("region", { name: "Last action" }),
    block: (name) => page.getByRole("button", { name: new RegExp(`^${name}`) }).first(),
    gap: (from, person) => page.getByRole("button", { name: new RegExp(`^Free.*${from}.AM –.*${person}`) }),
  };
}

const GAP_START = { x: 20, y: 3 };

/** Staff may book a time that has begun. */
async function begun(bodies) {
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  const bookings = [];
  for (const body of bodies) bookings.push(await book({ startsAt, offGrid: true, ...body }));
  return bookings;
}

beforeAll(async () => {
  const { api } = site.app;
  for (const [slug, name] of Object.entries({ ann: ANN, bo: BO, cy: "Cyrus Sampler" }))
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone: "UTC" } });
  const hours = { weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" };
  const service = (slug, name, minutes, pounds, more) =>
    api("PUT /api/admin/services/:slug", {
      params: { slug },
      body: {
        ...{ name, timezone: "UTC", horizonDays: null, waitlist: true, rules: [hours], staff: ["ann", "bo"] },
        ...{ duration: { default: minutes }, price: { currency: "GBP", amountMinor: pounds * 100 }, ...more },
      },
    });
  await service("cut", "Cut", 30, 40);
  await service("tint", "Tint", 60, 75, {
    questions: [{ key: "test", label: "Patch test done", type: "checkbox", required: true }],
  });
  await service("shave", "Shave", 30, 20, { staff: ["bo"], requiresConfirmation: true });
  await service("yoga", "Yoga", 60, 12, { staff: ["cy"], capacityUnit: "seats", rules: [{ ...hours, capacity: 2 }] });
});

test("a known caller is booked into a gap in four actions, for what they had last time", async () => {
  const contact = { name: "Rita Regular", email: "rita@example.com", phone: "+44 20 7946 0001" };
  const last = await book({ ...contact, service: "tint", startsAt: at("01", "09:00") });
  const params = { id: (await read(last)).customer.id };
  await expect
    .poll(async () => (await site.app.api("GET /api/admin/customers", { query: { q: "0001" } })).customers)
    .toHaveLength(1);
  await site.app.api("POST /api/admin/customers/:id/notes", {
    params,
    body: { text: "Allergic to ammonia", isAlert: true },
  });
  await book({ name: "Early Bird", startsAt: at("02", "09:00"), staff: "bo" });
  const { page, act, panel, bar, gap, block } = await openDiary(at("02", "00:00"));

  await act.click(gap("9:30", BO), GAP_START);
  await act.fill(panel.getByLabel("Find a customer"), "7946 0001");
  await act.click(panel.getByRole("option", { name: /^Rita/ }));
  await textOf(panel).toMatch(/Last time: Tint.*Allergic to ammonia.*Patch test done.*9:30 AM – 10:30 AM.*£75/);
  await inspect(page, "quick-known");
  await act.click(button(panel.locator("form"), "Book"));
  await textOf(bar).toMatch(/Rita Regular: booked for .*9:30 AM with Bo Sample/);
  expect(act.count).toBe(4);
  await bookingsOn("02").toContainEqual(
    expect.objectContaining({ ...contact, service: "tint", staff: "bo", startsAt: at("02", "09:30") }),
  );

  await block("Rita Regular").click();
  await textOf(panel).toMatch(/Rita Regular.*7946 0001.*Allergic to ammonia.*9:30 AM.*Bo Sample.*£75.00 to pay/);
  await inspect(page, "panel-booking");
  await button(panel, "Book again").click();
  await panel.getByRole("button", { name: `11:00 AM with ${BO}` }).waitFor();
  await inspect(page, "panel-again");
  await button(panel, `11:00 AM with ${BO}`).click();
  await button(panel, "Book").click();
  await bookingsOn("09").toMatchObject([{ ...contact, service: "tint", staff: "bo", startsAt: at("09", "11:00") }]);
});

test("a caller's plan is offered, and a child's next booking keeps the child's name", async () => {
  const { api } = site.app;
  const parent = { name: "Pat Parent", email: "pat@example.com" };
  await api("PUT /api/admin/plans/:slug", {
    params: { slug: "ten" },
    body: { name: "Ten cuts", timezone: "UTC", services: ["cut"], quota: { bookings: 10, per: "total" } },
  });
  await api("POST /api/admin/customers", { body: parent });
  await api("POST /api/admin/subscriptions", { body: { plan: "ten", ...parent } });
  const child = await book({ ...parent, name: "Kit Child", startsAt: at("19", "10:00") });
  const params = { id: (await read(child)).customer.id };
  await expect.poll(async () => (await api("GET /api/admin/customers/:id", { params })).subscriptions).toHaveLength(1);
  const { page, panel, block } = await openDiary(child.startsAt);
  await block("Kit Child").click();
  await button(panel, "Book again").click();
  await button(panel, `10:00 AM with ${ANN}`).click();
  await textOf(panel).toMatch(/Pat Parent.*Use their plan: Ten cuts.*For Kit Child.*£0.00/);
  await inspect(page, "quick-plan");
  await button(panel, "Book").click();
  await bookingsOn("26").toMatchObject([{ name: "Kit Child", subscription: { planName: "Ten cuts" } }]);
});

test("a new caller is booked in five actions, and the booking can be undone", async () => {
  const { page, act, panel, bar, gap } = await openDiary(at("03", "00:00"));
  await act.click(gap("9:00", ANN), GAP_START);
  await act.fill(panel.getByLabel("Find a customer"), "Nell Newcomer");
  await act.click(panel.getByRole("option", { name: "New customer: Nell Newcomer" }));
  await act.fill(panel.getByLabel("Phone"), "020 7946 0002");
  await inspect(page, "quick-new");
  await act.click(button(panel.locator("form"), "Book"));
  await textOf(bar).toMatch(/Nell Newcomer: booked for .*9:00 AM with Ann Sample/);
  expect(act.count).toBe(5);
  await bookingsOn("03").toMatchObject([
    { name: "Nell Newcomer", phone: "020 7946 0002", startsAt: at("03", "09:00") },
  ]);
  await button(bar, "Undo").click();
  await bookingsOn("03").toMatchObject([{ status: "cancelled" }]);
});

test("someone is squeezed into a short gap in three actions, and the usual length is one click away", async () => {
  for (const time of ["09:00", "09:50", "11:05"])
    await book({ name: "Nat Neighbour", phone: "020 7946 0005", startsAt: at("20", time), offGrid: true });
  await bookingsOn("20").toHaveLength(3);
  const { page, act, panel, bar, gap } = await openDiary(at("20", "00:00"));
  const form = panel.locator("form");
  await gap("10:20", ANN).click({ position: { x: 20, y: (await gap("10:20", ANN).boundingBox()).height - 8 } });
  await textOf(form).toMatch(/The start is moved to fit the gap.*10:35 AM – 11:05 AM/);
  await panel.getByLabel("Service").selectOption({ label: "Tint" });
  await textOf(form).toMatch(/Shortened to 45 min.*10:20 AM – 11:05 AM/);
  await button(panel, "Keep 1 hr").click();
  await textOf(form).toContain("Ann Sample is not free");

  // Someone who may be a customer already is neither chosen unseen nor made twice.
  await panel.getByLabel("Find a customer").fill("Nat Neigh");
  await form.getByRole("button", { name: /^(Book|Add to waitlist)$/ }).click();
  await textOf(panel.getByRole("alert")).toContain("Choose a customer from the list");
  await button(panel, "Close the panel").click();

  await act.click(gap("9:30", ANN));
  await act.fill(panel.getByLabel("Find a customer"), "Walt Walkin");
  await textOf(form).toMatch(/Shortened to 20 min.*9:30 AM – 9:50 AM/);
  await inspect(page, "quick-squeeze");
  await act.click(button(form, "Book"));
  await textOf(bar).toMatch(/Walt Walkin: booked for .*9:30 AM with Ann Sample/);
  expect(act.count).toBe(3);
  await bookingsOn("20").toContainEqual(
    expect.objectContaining({ name: "Walt Walkin", startsAt: at("20", "09:30"), endsAt: at("20", "09:50") }),
  );
});

test("someone is booked at any minute and length, and a lost race keeps what was typed", async () => {
  const { page, panel, bar, gap } = await openDiary(at("17", "00:00"));
  await gap("9:00", ANN).click({ position: GAP_START });
  await panel.getByLabel("Find a customer").fill("020 7946 0004");
  await page.keyboard.press("Enter");
  await panel.getByRole("textbox", { name: "Name" }).fill("Sid Squeeze");

  await panel.getByRole("textbox", { name: "Time" }).fill("noon");
  await button(panel.locator("form"), "Book").click();
  await textOf(panel.getByRole("alert")).toContain("Enter a time");
  await panel.getByRole("textbox", { name: "Time" }).fill("1007");
  await panel.getByLabel("Length").selectOption({ label: "20 min" });
  await page.route(
    "**/api/admin/bookings",
    async (route) => {
      await book({ name: "Quick Rival", startsAt: at("17", "10:00") });
      await route.continue();
    },
    { times: 1 },
  );
  await button(panel.locator("form"), "Book").click();
  await textOf(panel).toMatch(/What you typed is kept.*Ann Sample is not free.*They can wait for 10:00 AM/);
  await inspect(page, "quick-taken");
  await button(panel, `With ${BO}`).click();
  await button(panel.locator("form"), "Book").click();
  await textOf(bar).toContain("10:07 AM with Bo Sample");
  await bookingsOn("17").toContainEqual(
    expect.objectContaining({ name: "Sid Squeeze", phone: "020 7946 0004", staff: "bo", endsAt: at("17", "10:27") }),
  );
});

test("a series is booked from a gap, without a date that is taken, and undone whole", async () => {
  await book({ name: "Sam Series", email: "sam@example.com", startsAt: at("01", "14:00") });
  await book({ name: "Week Later", startsAt: at("25", "09:00") });
  const { page, panel, bar, gap } = await openDiary(at("18", "00:00"), { ...PHONE, colorScheme: "dark" });
  await gap("9:00", ANN).tap();
  await panel.getByLabel("Find a customer").fill("Sam Series");
  await panel.getByRole("option", { name: /^Sam/ }).tap();
  await textOf(panel).toContain("Last time");
  await inspect(page, "quick-phone");
  await panel.getByText("More details").tap();
  await panel.getByLabel("Repeat weekly").check();
  await button(panel.locator("form"), "Book").tap();
  await textOf(panel.getByRole("alert")).toMatch(/Jun 25, 2038 is not available/);
  await inspect(page, "quick-series-phone");
  await button(panel, "Skip these dates").tap();
  await button(panel.locator("form"), "Book").tap();
  await textOf(bar).toContain("3 dates booked");
  await button(bar, "Undo").tap();
  const query = { q: "Sam Series", status: "cancelled" };
  await expect.poll(async () => (await site.app.api("GET /api/admin/bookings", { query })).bookings).toHaveLength(3);
});

test("a caller joins the waitlist of a taken time, or of a full class, in five actions", async () => {
  await book({ name: "Wendy Waiter", email: "wendy@example.com", startsAt: at("01", "12:00") });
  await book({ name: "Holly Holder", startsAt: at("04", "10:00") });
  for (const name of ["Yan One", "Yan Two"])
    await book({ name, service: "yoga", staff: "cy", startsAt: at("04", "12:00") });
  const { page, panel, bar, block } = await openDiary(at("04", "00:00"));
  for (const [opened, way, time] of [
    ["Holly Holder", "Waitlist a caller", "10:00 AM"],
    ["Yoga", "Waitlist a caller", "12:00 PM"],
  ]) {
    const act = new Actions(page);
    await act.click(block(opened));
    await act.click(button(panel, way));
    await act.fill(panel.getByLabel("Find a customer"), "Wendy");
    await act.click(panel.getByRole("option", { name: /^Wendy/ }));
    await textOf(panel).toContain("Last time");
    await act.click(button(panel, "Add to waitlist"));
    await textOf(bar).toMatch(new RegExp(`Wendy Waiter: on the waitlist for .*${time}`));
    expect(act.count).toBe(5);
  }
  const line = [{ service: "yoga" }, { service: "cut" }].map((each) =>
    expect.objectContaining({ ...each, status: "waitlisted" }),
  );
  await bookingsOn("04").toEqual(expect.arrayContaining(line));
});

test("checking in, a no-show and taking either back are two actions each", async () => {
  const [guest] = await begun([{ name: "Ari Arriving" }]);
  const { page, panel, block } = await openDiary(guest.startsAt);
  for (const [label, state] of [
    ["Check in", { checkedInAt: expect.any(String) }],
    ["Undo check-in", { checkedInAt: null, status: "confirmed" }],
    ["No-show", { isNoShow: true }],
    ["Undo no-show", { isNoShow: false, status: "confirmed" }],
  ]) {
    const act = new Actions(page);
    await act.click(block("Ari Arriving"));
    await act.click(button(panel, label));
    await stateOf(guest).toMatchObject(state);
    expect(act.count).toBe(2);
    await button(panel, label).waitFor({ state: "detached" });
    // The button has gone, and the keyboard is still in the panel.
    await page.keyboard.press("Escape");
    await panel.waitFor({ state: "detached" });
  }

  await page.goto(`/admin/bookings/${guest.reference}`);
  await button(page, "No-show").dblclick({ delay: 200 });
  await button(page, "Undo no-show").waitFor();
  await stateOf(guest).toMatchObject({ isNoShow: true });
});

test("a class's roll checks in and marks a no-show with one click each", async () => {
  const seat = { service: "yoga", staff: "cy" };
  const [here, away] = await begun([
    { ...seat, name: "Hana Here" },
    { ...seat, name: "Abe Away" },
  ]);
  const { page, panel, block } = await openDiary(here.startsAt);
  await block("Yoga").click();
  await button(panel, "Check in: Hana Here").click();
  await button(panel, "Undo check-in: Hana Here").waitFor();
  await inspect(page, "panel-roll");
  await button(panel, "No-show: Abe Away").click();
  await button(panel, "Undo no-show: Abe Away").waitFor();
  await stateOf(here).toMatchObject({ checkedInAt: expect.any(String) });
  await stateOf(away).toMatchObject({ isNoShow: true });
  await page.keyboard.press("Control+z");
  await button(panel, "No-show: Abe Away").waitFor();
  await stateOf(away).toMatchObject({ status: "confirmed" });
});

test("the length or the service changes in three actions, never to another person unasked", async () => {
  const guest = await book({ name: "Cleo Changer", startsAt: at("05", "10:00") });
  await book({ name: "Next Inline", startsAt: at("05", "11:00") });
  const { page, panel, bar, block } = await openDiary(guest.startsAt);
  for (const [field, label, outlook, state] of [
    ["Length", "50 min", "It will end at 10:50 AM. The price stays £40.00.", { durationMinutes: 50 }],
    [
      "Service",
      "Tint",
      "The price changes from £40.00 to £75.00.",
      { service: "tint", durationMinutes: 60, staff: "ann" },
    ],
  ]) {
    const act = new Actions(page);
    await act.click(block("Cleo Changer"));
    await act.choose(panel.getByLabel(field), label);
    await textOf(panel).toContain(outlook);
    await inspect(page, `panel-change-${field}`);
    await act.click(button(panel, "Save change"));
    await stateOf(guest).toMatchObject(state);
    expect(act.count).toBe(3);
    await button(panel, "Save change").waitFor({ state: "detached" });
    await button(panel, "Close the panel").click();
  }

  await block("Cleo Changer").click();
  await panel.getByLabel("Service").selectOption({ label: "Shave" });
  await textOf(panel).toContain("Ann Sample does not offer this service");
  await button(panel, "Save change").click();
  await textOf(panel.getByRole("alert")).toContain("Choose who takes it");
  await button(panel, "Keep as it was").click();

  await panel.getByLabel("Length").selectOption({ label: "1 hr 30 min" });
  await textOf(panel).toContain("Ann Sample is not free");
  await button(panel, "Find a time").click();
  await button(panel, `9:30 AM with ${ANN}`).click();
  await textOf(bar).toContain("moved to");
  await stateOf(guest).toMatchObject({ startsAt: at("05", "09:30"), endsAt: at("05", "11:00"), staff: "ann" });
});

test("on a phone a booking moves to another day and person at once, and an undo that is too late says why", async () => {
  const guest = await book({
    name: "Mo Mover",
    email: "mo@example.com",
    phone: "020 7946 0003",
    startsAt: at("06", "10:00"),
  });
  await book({ name: "Busy Body", startsAt: at("07", "09:00"), staff: "bo" });
  const { page, panel, bar, block } = await openDiary(guest.startsAt, { ...PHONE, colorScheme: "dark" });
  await block("Mo Mover").tap();
  await panel.getByLabel("Note for staff").fill("Prefers <b>quiet</b>");
  await button(panel, "Add note").tap();
  await textOf(panel.locator("dl")).toContain("Prefers <b>quiet</b>");
  await inspect(page, "panel-booking-phone");
  await button(panel, "Move").tap();
  await button(panel, "Day after").tap();
  await button(panel, BO).tap();
  await inspect(page, "panel-move-phone");
  await button(panel, `9:30 AM with ${BO}`).tap();
  await stateOf(guest).toMatchObject({ startsAt: at("07", "09:30"), staff: "bo" });

  await book({ name: "Quick Rival", startsAt: guest.startsAt });
  await button(bar, "Undo").tap();
  await textOf(bar).toMatch(/^Not undone\. \w+/);
  await inspect(page, "panel-refused-phone");
  await stateOf(guest).toMatchObject({ startsAt: at("07", "09:30") });
});

test("a payment with a discount and a tip takes six actions, and is undone whole", async () => {
  const guest = await book({ name: "Pia Payer", startsAt: at("10", "10:00") });
  const { page, act, panel, bar, block } = await openDiary(guest.startsAt);
  await act.click(block("Pia Payer"));
  await act.click(button(panel, "Take payment"));
  await act.fill(panel.getByLabel("Discount", { exact: true }), "10");
  await act.choose(panel.getByLabel("Discount given as"), "%");
  await act.fill(panel.getByLabel("Tip"), "5");
  await textOf(panel).toMatch(/10% discount -£4.00 Tip £5.00 To take now £41.00/);
  await inspect(page, "panel-pay");
  expect(await panel.getByText("Who had this time before?").count()).toBe(0);
  await act.click(button(panel, "Card"));
  await textOf(bar).toContain("£41.00 taken (Card)");
  expect(act.count).toBe(6);
  await stateOf(guest).toMatchObject({ account: { owedMinor: 3600, paidMinor: 3600, tipsMinor: 500 } });

  await button(panel, "Close the panel").click();
  await button(bar, "Undo").click();
  await textOf(bar).toContain("Undone");
  await stateOf(guest).toMatchObject({ account: { owedMinor: 4000, paidMinor: 0, tipsMinor: 0 } });
});

test.each([
  ["adjustments", "11"],
  ["payments", "12"],
])("a lost answer from %s is retried without recording anything twice", async (command, day) => {
  const guest = await book({ name: "Rex Retry", startsAt: at(day, "10:00") });
  const { page, panel, bar, block } = await openDiary(guest.startsAt);
  await block("Rex Retry").click();
  await button(panel, "Take payment").click();
  await panel.getByLabel("Discount", { exact: true }).fill("50");
  await button(panel, "Cash").click();
  await textOf(panel.getByRole("alert")).toContain("£40.00 at most");
  await panel.getByLabel("Discount", { exact: true }).fill("25%");
  await page.route(`**/${command}`, async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(panel, "Cash").click();
  await button(panel, "Try again").waitFor();
  expect(await button(panel, "Card").count()).toBe(0);
  await page.unroute(`**/${command}`);
  await button(panel, "Try again").click();
  await textOf(bar).toContain("£30.00 taken (Cash)");
  await stateOf(guest).toMatchObject({ account: { owedMinor: 3000, paidMinor: 3000 } });
});

test("a slip that is undone mails nobody, nor does a change in silence", async () => {
  const guests = [];
  for (const [name, time] of [
    ["Slip", "10:00"],
    ["Quiet", "11:00"],
    ["Told", "12:00"],
  ])
    guests.push(
      await book({ name: `${name} Guest`, email: `${name.toLowerCase()}@example.com`, startsAt: at("13", time) }),
    );
  const [slip, quiet, told] = guests;
  await expect.poll(() => guests.flatMap(({ email }) => subjectsTo(email))).toHaveLength(3);
  const { page, panel, bar, block } = await openDiary(slip.startsAt);
  async function cancel({ name }) {
    await block(name).click();
    await textOf(panel.locator("h2")).toBe(name);
    await button(panel, "Cancel booking").click();
    await textOf(bar).toContain(`${name}: booking cancelled.`);
  }

  await cancel(slip);
  await page.keyboard.press("Control+z");
  await stateOf(slip).toMatchObject({ status: "confirmed" });
  await panel.getByLabel("Tell the guest").uncheck();
  await cancel(quiet);
  await textOf(bar).toContain("Guests are not told");
  await inspect(page, "panel-silent");
  await button(bar, "Tell them again").click();
  await cancel(told);

  // The last one's mail was due after the others', had there been any.
  await expect.poll(() => subjectsTo(told.email), { timeout: 40_000 }).toHaveLength(2);
  expect([subjectsTo(slip.email).length, subjectsTo(quiet.email).length]).toEqual([1, 1]);
  expect(await button(bar, "Undo").count()).toBe(0);
  await button(panel, "Reinstate").click();
  await stateOf(told).toMatchObject({ status: "confirmed" });
});

test("the bars cover neither the diary's footer, slider and panel, nor a phone's Book button", async () => {
  const guest = await book({ name: "Wilhelmina Longname-Sample of Example", startsAt: at("21", "09:00") });
  const { page, panel, bar, block, gap } = await openDiary(guest.startsAt);
  const isClear = async (other) => {
    const [a, b] = [await bar.boundingBox(), await other.boundingBox()];
    return a.y >= b.y + b.height || b.y >= a.y + a.height || a.x >= b.x + b.width || b.x >= a.x + a.width;
  };
  await page.locator(".diary-footer").getByLabel("Tell the guest").uncheck();
  await block("Wilhelmina").click();
  await button(panel, "Cancel booking").click();
  await button(bar, "Undo").waitFor();
  await inspect(page, "panel-bars");
  for (const part of [page.locator(".diary-footer"), page.locator(".diary-slider"), panel])
    expect(await isClear(part)).toBe(true);

  await button(panel, "Reinstate").click();
  await button(panel, "Cancel booking").waitFor();
  await gap("9:00", BO).click();
  await page.setViewportSize(PHONE.viewport);
  await expect.poll(() => isClear(button(panel.locator("form"), "Book"))).toBe(true);
  await inspect(page, "quick-bars-phone");
});

test("a stranded booking's panel says why, and the date is written in the page's language", async () => {
  const guest = await book({ name: "Stan Stranded", startsAt: at("22", "10:00") });
  const body = { resource: "ann", startsAt: at("22", "09:00"), endsAt: at("22", "12:00") };
  await site.app.api("POST /api/admin/time-off", { body });
  const { page, panel, block } = await openDiary(guest.startsAt);
  await block("Stan Stranded").click();
  await textOf(panel).toContain("Its person or room is not available then");
  await page.goto(`${page.url()}&locale=ja`);
  expect(await page.locator(".diary-toolbar .date-input").getAttribute("data-words")).toBe("2038/06/22");
  await inspect(page, "panel-stranded-japanese");
});

test("opening the panel does not wrap a column's name, which would move the whole day", async () => {
  const guest = await book({ name: "Stella Still", startsAt: at("24", "10:00") });
  const { page, panel, block } = await openDiary(guest.startsAt);
  const topOfBlock = async () => (await block("Stella Still").boundingBox()).y;
  const before = await topOfBlock();
  await block("Stella Still").click();
  await button(panel, "Move").waitFor();
  await inspect(page, "panel-heads");
  expect(await topOfBlock()).toBe(before);
});

test("a request whose time has come is not marked as a debt", async () => {
  const body = { service: "shave", startsAt: at("23", "10:00"), name: "Ray Request", email: "ray@example.com" };
  await site.app.api("POST /api/bookings", { body: { ...body, consent: true } });
  await book({ name: "Deb Debtor", startsAt: body.startsAt });
  const { page, block } = await openDiary(body.startsAt);
  await page.clock.setFixedTime(at("23", "10:05"));
  await page.reload();
  await textOf(block("Deb Debtor")).toContain("Owes");
  await textOf(block("Ray Request")).toMatch(/^(?!.*Owes).*£20.00 to pay/);
});

test("a request is declined, reinstated and confirmed from its panel, in Japanese", async () => {
  const body = {
    service: "shave",
    startsAt: at("14", "10:00"),
    name: "見本 太郎",
    email: "taro@example.com",
    consent: true,
  };
  const { booking } = await site.app.api("POST /api/bookings", { body });
  const { page, block } = await openDiary(booking.startsAt, { ...DESK, locale: "ja-JP" });
  await block("見本 太郎").click();
  await button(page, "お断り").click();
  await stateOf(booking).toMatchObject({ status: "rejected" });
  await button(page, "元に戻す").click();
  await stateOf(booking).toMatchObject({ status: "pending" });
  await button(page, "承認").click();
  await stateOf(booking).toMatchObject({ status: "confirmed" });
  await page.locator("summary", { hasText: "その他" }).click();
  await button(page, "編集").click();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate("document.activeElement.textContent")).toBe("編集");
  await inspect(page, "panel-japanese");
});

test("the full page moves to another person and time at once, and offers only those who are free", async () => {
  const guest = await book({ name: "Fay Fullpage", startsAt: at("15", "10:00") });
  await book({ name: "Busy Body", startsAt: guest.startsAt, staff: "bo" });
  const page = await site.visitAsStaff(`/admin/bookings/${guest.reference}`);
  const dialog = page.getByRole("dialog");
  const time = (each) => dialog.locator(`button:has(time[datetime="${at("15", each)}"])`);
  await button(page, "Reassign").click();
  await textOf(dialog).toContain("Nobody else is free");
  await button(dialog, "Back").click();

  await button(page, "Move").click();
  await time("10:00").waitFor();
  await dialog.getByLabel("With").selectOption({ label: BO });
  await time("11:00").click();
  expect(await time("10:00").count()).toBe(0);
  await inspect(page, "page-move");
  await button(dialog, "Move booking").click();
  await stateOf(guest).toMatchObject({ startsAt: at("15", "11:00"), staff: "bo" });

  await button(page, "Change service").click();
  await dialog.getByLabel("Service").selectOption({ label: "Shave" });
  await textOf(dialog).toContain("from £40.00 to £20.00");
  await button(dialog, "Save change").click();
  await stateOf(guest).toMatchObject({ service: "shave", staff: "bo" });
});

test("the New booking page keeps the time in its address, whichever service is chosen", async () => {
  const page = await site.visitAsStaff("/admin/new?date=2038-06-16&time=10:10&staff=bo");
  await page.getByLabel("Service").selectOption({ label: "Shave" });
  await page.getByLabel("Name").fill("Lin Linked");
  await button(page, "Book").click();
  await bookingsOn("16").toMatchObject([{ service: "shave", staff: "bo", startsAt: at("16", "10:10") }]);
});
