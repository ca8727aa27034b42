import { beforeAll, expect, test, vi } from "vitest";
import { Actions } from "./testing/actions.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const LAPTOP = { viewport: { width: 1366, height: 800 } };
const DARK_PHONE = { ...PHONE, colorScheme: "dark" };
const PEOPLE = { ada: "Ada Sample", bea: "Bea Sample", cy: "Cy Sample" };

/** Each journey has a day of June 2038 to itself. */
const at = (day, time) => `2038-06-${day}T${time}:00.000Z`;
const diaryOn = (day) => `/admin/calendar?date=2038-06-${day}`;
const hours = (start, end, more) => [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start, end, ...more }];
const button = (scope, name) => scope.getByRole("button", { name });
const panelOf = (page) => page.getByRole("region", { name: "Beside the diary" });
const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join(" | ").replace(/\s+/g, " "));
const patiently = (check) => vi.waitFor(check, { timeout: 30_000, interval: 200 });

const save = (kind, slug, body) =>
  site.app.api(`PUT /api/admin/${kind}/:slug`, { params: { slug }, body: { timezone: "UTC", ...body } });
const recordOf = ({ reference }) => site.app.api("GET /api/admin/bookings/:reference", { params: { reference } });
const nowOf = async (bookings) => (await Promise.all(bookings.map(recordOf))).map(({ booking }) => booking);
const blackoutsOn = async (day) =>
  (await site.app.api("GET /api/admin/availability-summary")).blackouts.filter(({ startsAt }) =>
    startsAt.startsWith(`2038-06-${day}`),
  );

let guestCount = 0;

async function book(service, startsAt, more = {}) {
  const number = ++guestCount;
  const guest = {
    name: `Guest ${number} Sample`,
    email: `guest-${number}@example.com`,
    phone: `+44 20 7946 0${String(number).padStart(3, "0")}`,
  };
  return (await site.app.api("POST /api/admin/bookings", { body: { service, startsAt, ...guest, ...more } })).booking;
}

async function bookClass(day, count) {
  const guests = [];
  while (guests.length < count) guests.push(await book("yoga", at(day, "10:00"), { staff: "cy" }));
  return guests;
}

/** Signed in with the least role. */
async function visitAsClerk(path, options = LAPTOP) {
  const body = { name: "Sample Clerk", email: `clerk-${++guestCount}@example.com`, role: "staff" };
  const { key } = await site.app.api("POST /api/admin/team", { body });
  const page = await site.visit("/api/health", options);
  await page.request.post("/api/session", { data: { key }, headers: { Origin: site.app.url }, failOnStatusCode: true });
  await page.goto(path);
  return page;
}

async function expectMail(booking, words) {
  await patiently(async () => expect((await recordOf(booking)).notifications.at(-1).text).toContain(words));
}

beforeAll(async () => {
  for (const [slug, name] of Object.entries(PEOPLE)) await save("resources", slug, { name, kind: "staff" });
  const usual = { duration: { default: 60 }, horizonDays: null };
  await save("services", "cut", { ...usual, name: "Haircut", staff: ["ada", "bea"], rules: hours("09:00", "19:00") });
  await save("services", "yoga", {
    ...usual,
    name: "Yoga",
    capacityUnit: "seats",
    waitlist: true,
    price: { amountMinor: 1200, currency: "EUR" },
    staff: ["cy", "bea"],
    rules: hours("10:00", "12:00", { capacity: 8 }),
  });
  await save("services", "trial", {
    ...usual,
    name: "Trial",
    requiresConfirmation: true,
    rules: hours("09:00", "17:00"),
  });
});

test("plain staff block an hour in 3 actions, see what a longer block overlaps, and open it again", async () => {
  const guest = await book("cut", at(10, "11:00"), { staff: "ada" });
  const page = await visitAsClerk(diaryOn(10));
  const panel = panelOf(page);
  const actions = new Actions(page);
  await actions.click(button(page, /^Free, 9:00.*Ada/), { x: 20, y: 3 });
  await actions.click(button(panel, "Block time"));
  await actions.click(button(panel, "Save"));
  await page.getByText(/^Blocked for Ada Sample/).waitFor();
  expect(actions.count).toBeLessThanOrEqual(3);
  expect(await blackoutsOn(10)).toMatchObject([
    { resource: "ada", startsAt: at(10, "09:00"), endsAt: at(10, "10:00") },
  ]);

  await button(page, /^Free, 10:00.*Ada/).click({ position: { x: 20, y: 3 } });
  await button(panel, "Block time").click();
  await panel.getByLabel("Until").fill("9");
  await button(panel, "Save").click();
  await textOf(panel.getByRole("alert")).toContain("The end must come after the start");
  await panel.getByLabel("Until").fill("1130");
  await textOf(panel.getByRole("status")).toMatch(new RegExp(`overlaps 1 booking.*${guest.name}`));
  await inspect(page, "time-off");
  await button(panel, "Find cover").click();
  await textOf(panel).toContain("1 booking can be covered");

  await button(page, /^Time off/).click();
  await button(panel, "Open this time again").waitFor();
  await inspect(page, "time-off-details");
  await button(panel, "Open this time again").click();
  await expect.poll(() => blackoutsOn(10)).toEqual([]);
  await button(page, "Undo").click();
  await expect.poll(() => blackoutsOn(10)).toHaveLength(1);
});

test("a sick colleague's nine bookings are covered in 6 actions, and 2 for each that needs a new time", async () => {
  const guests = [];
  for (let hour = 9; hour < 18; hour++)
    guests.push(await book("cut", at(11, `${String(hour).padStart(2, "0")}:00`), { staff: "ada" }));
  for (const time of ["11:00", "15:00"]) await book("cut", at(11, time), { staff: "bea" });
  const [moved, cancelled] = [guests[2], guests[6]];

  const page = await visitAsClerk(diaryOn(11));
  const panel = panelOf(page);
  const actions = new Actions(page);
  await actions.click(button(page, /^Mark away: Ada/));
  await textOf(panel).toContain("7 bookings can be covered at the same time. 2 bookings need a new time.");
  await inspect(page, "absence-plan");
  expect(await blackoutsOn(11)).toEqual([]);
  await actions.click(button(panel, "Block and cover 7"));
  await panel.getByRole("link", { name: moved.phone }).waitFor();
  expect(actions.count).toBeLessThanOrEqual(6);

  // Both are offered Bea's last free hour, until one has it.
  const lastHour = ({ name }) => button(panel, new RegExp(`^Move ${name} to Friday, June 11, 6:00.PM Bea`));
  await lastHour(cancelled).waitFor();
  await inspect(page, "absence-result");
  const further = new Actions(page);
  await further.click(lastHour(moved));
  await button(panel, new RegExp(`^Move ${cancelled.name} to Saturday, June 12, 3:00.PM Ada`)).waitFor();
  expect(await lastHour(cancelled).count()).toBe(0);
  await further.click(button(panel, `Cancel booking: ${cancelled.name}`));
  await panel.getByText("Every booking is taken care of.").waitFor();
  expect(further.count).toBeLessThanOrEqual(2 * 2);

  const now = await nowOf(guests);
  expect(now.map(({ staff, status }) => (status === "cancelled" ? status : staff))).toEqual(
    guests.map((guest) => (guest === cancelled ? "cancelled" : "bea")),
  );
  expect(now[2].startsAt).toBe(at(11, "18:00"));
  await expectMail(guests[0], "Bea Sample");
});

test("on a phone, staff change the plan, carry it out and undo it", async () => {
  const guests = [
    await book("cut", at(13, "09:00"), { staff: "ada" }),
    await book("cut", at(13, "12:00"), { staff: "ada" }),
  ];
  const page = await visitAsClerk(`${diaryOn(13)}&away=ada&on=2038-06-13`, DARK_PHONE);
  await page.getByLabel(new RegExp(`^Cover for 12:00.*${guests[1].name}`)).selectOption({ value: "" });
  await button(page, "Block and cover 1").waitFor();
  await inspect(page, "absence-plan-phone");
  await button(page, "Block and cover 1").click();
  await button(page, /Same time Bea/).waitFor();
  await inspect(page, "absence-result-phone");
  expect((await nowOf(guests)).map(({ staff }) => staff)).toEqual(["bea", "ada"]);
  await button(page, "Undo").click();
  await button(page, "Block and cover 2").waitFor();
  expect((await nowOf(guests)).map(({ staff }) => staff)).toEqual(["ada", "ada"]);
  expect(await blackoutsOn(13)).toEqual([]);
});

test("a class of eight is written to in 4 actions and called off in 4, and its waitlist gets no offer", async () => {
  const guests = [...(await bookClass(14, 7)), await book("yoga", at(14, "10:00"), { email: undefined })];
  const payment = { params: { reference: guests[0].reference }, body: { amountMinor: 1200, method: "card" } };
  await site.app.api("POST /api/admin/bookings/:reference/payments", payment);
  const line = { service: "yoga", startsAt: at(14, "10:00"), name: "Waiter Sample", email: "waiter@example.com" };
  const waiter = (await site.app.api("POST /api/admin/waitlist", { body: line })).booking;

  const page = await visitAsClerk(diaryOn(14));
  const panel = panelOf(page);
  const writing = new Actions(page);
  await writing.click(button(page, /^Yoga.*8 of 8 seats/));
  await writing.click(button(panel, "Write to all"));
  await writing.fill(panel.getByLabel("Message"), "Please bring a blanket.");
  await writing.click(button(panel, "Send message"));
  await textOf(panel).toMatch(new RegExp(`Message sent to 7 guests.*${guests[7].name}.*phone them`));
  expect(writing.count).toBeLessThanOrEqual(4);
  await button(panel, "Done").click();
  await button(page, "Close the panel").click();

  const calling = new Actions(page);
  await calling.click(button(page, /^Yoga.*8 of 8 seats/));
  await calling.click(button(panel, "Call off"));
  await calling.fill(panel.getByLabel("Reason"), "Burst pipe");
  await inspect(page, "call-off");
  await calling.click(button(panel, "Call off the class"));
  await textOf(panel).toMatch(/8 bookings cancelled.*Refund €12\.00.*phone them/);
  expect(calling.count).toBeLessThanOrEqual(4);
  await inspect(page, "called-off");

  expect(new Set((await nowOf([...guests, waiter])).map(({ status }) => status))).toEqual(new Set(["cancelled"]));
  expect((await recordOf(waiter)).events.map(({ type }) => type)).not.toContain("offered");
  await expectMail(guests[1], "Burst pipe");
  expect((await recordOf(guests[1])).notifications.at(-2).text).toContain("Please bring a blanket.");

  await page.goto("/admin/queue");
  await button(page, `Told by phone: ${guests[7].name}`).click();
  const owed = page.getByRole("main").getByRole("listitem").filter({ hasText: "To refund" });
  await textOf(owed).toMatch(/7946.*€12\.00 of what they paid is owed back/);
  await inspect(page, "to-do-refund");
  await button(owed, `Record refund: ${guests[0].name}`).click();
  await page.getByRole("radio", { name: "Card", checked: true }).waitFor();
  await inspect(page, "refund-method");
  await button(page, "Save refund").click();
  await page.getByText("Nothing needs you right now.").waitFor();
  expect((await recordOf(guests[0])).events.find(({ type }) => type === "refunded").data.method).toBe("card");
  await patiently(async () => expect((await site.app.api("GET /api/admin/to-do")).items).toEqual([]));
});

test("a class that is called off by a slip comes back whole", async () => {
  const guests = await bookClass(15, 3);
  const page = await visitAsClerk(diaryOn(15));
  await button(page, /^Yoga.*3 of 8 seats/).click();
  await button(page, "Call off").click();
  await button(page, "Call off the class").click();
  await button(page, /^Yoga.*3 of 8 seats/).waitFor({ state: "detached" });
  await button(page, "Undo").click();
  await button(page, /^Yoga.*3 of 8 seats/).waitFor();
  expect(new Set((await nowOf(guests)).map(({ status }) => status))).toEqual(new Set(["confirmed"]));
  expect(await blackoutsOn(15)).toEqual([]);
});

test("To do counts and lists what needs a person, and each row is dealt with where it stands", async () => {
  const request = (name, time) => ({
    service: "trial",
    startsAt: at(16, time),
    name,
    email: "a@example.com",
    consent: true,
  });
  await site.app.api("POST /api/bookings", {
    body: { ...request("Sooner Sample", "09:00"), note: "Is there parking?" },
  });
  await site.app.api("POST /api/bookings", { body: request("Later Sample", "16:00") });
  const stranded = await book("cut", at(16, "14:00"), { staff: "ada" });
  const pupils = await bookClass(16, 2);
  for (const resource of ["ada", "cy"])
    await site.app.api("POST /api/admin/time-off", {
      body: { resource, startsAt: at(16, "09:00"), endsAt: at(16, "15:00") },
    });
  const [leaver] = await bookClass(17, 8);
  const line = { service: "yoga", startsAt: at(17, "10:00"), name: "Caller Sample", phone: "+44 20 7946 0999" };
  const caller = (await site.app.api("POST /api/admin/waitlist", { body: line })).booking;
  await site.app.api("POST /api/admin/bookings/:reference/cancel", { params: { reference: leaver.reference } });

  const page = await visitAsClerk(diaryOn(16));
  const entry = page.getByRole("link", { name: /^To do/ });
  await textOf(entry).toContain("5");
  await entry.click();
  const rows = page.getByRole("main").getByRole("listitem");
  await textOf(rows).toMatch(
    /^Place to offer.*7946 0999.* \| Request.*Sooner.*parking.* \| Stranded.*Yoga.*Cy Sample is not available.* \| Stranded.*7946.*Ada Sample is not available.*Same time.* \| Request.*Later/,
  );
  await inspect(page, "to-do");
  const phone = await visitAsClerk("/admin/queue", { ...DARK_PHONE, locale: "ja-JP" });
  await button(phone, /同じ時間/).waitFor();
  await inspect(phone, "to-do-phone");

  await button(page, "Take offer: Caller Sample").click();
  await button(page, "Take the place").click();
  await button(page, "Confirm: Sooner Sample").click();
  await button(page, "Give to Bea Sample: Yoga").click();
  await page.getByText("Yoga is now with Bea Sample.").waitFor();
  await button(page, "Undo").click();
  await expect.poll(async () => (await nowOf(pupils)).map(({ staff }) => staff)).toEqual(["cy", "cy"]);
  await button(page, "Give to Bea Sample: Yoga").click();
  await button(page, /Same time Bea/).click();
  await page.getByText(`${stranded.name} moved to`).waitFor();
  await button(page, "Undo").click();
  await button(page, /Same time Bea/).click();
  await button(page, "Decline: Later Sample").click();
  await button(page, "Decline request").click();
  await page.getByText("Nothing needs you right now.").waitFor();
  await textOf(entry).toBe("To do");
  expect((await nowOf([caller, stranded, ...pupils])).map(({ status, staff }) => `${status} ${staff}`)).toEqual([
    "confirmed cy",
    ...Array(3).fill("confirmed bea"),
  ]);
});
