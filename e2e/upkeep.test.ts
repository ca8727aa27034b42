import { beforeAll, expect, test } from "vitest";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const LAPTOP = { viewport: { width: 1366, height: 800 }, locale: "en-GB" };
const HOURS = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "10:00", end: "18:00" }];
const DATE = dateInDays(5);

const button = (page, name) => page.getByRole("button", { name, exact: true });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const see = (page, text) => page.getByText(text).first().waitFor();
const fold = (page, title) => page.locator(".fold", { has: page.getByRole("heading", { name: title, level: 2 }) });
const saved = async (slug) =>
  (await site.app.api("GET /api/admin/availability-summary")).services.find((service) => service.slug === slug);
const offered = async () => (await site.app.api("GET /api/services")).services.map(({ name }) => name);
const book = (service, time, staff) =>
  site.app.api("POST /api/bookings", {
    body: {
      service,
      staff,
      startsAt: `${DATE}T${time}:00Z`,
      name: "Sample Guest",
      email: "guest@example.com",
      consent: true,
    },
  });
const listed = (count) =>
  expect.poll(async () => (await site.app.api("GET /api/admin/bookings")).bookings).toHaveLength(count);

beforeAll(async () => {
  const resources = ["Ann", "Bea", "Cem"].map((name) => ({ name }));
  const services = ["Cut", "Colour", "Perm"].map((name) => ({ name, durationMinutes: 60, amountMinor: 4000 }));
  await site.app.api("POST /api/admin/first-run", {
    body: { kind: "salon", name: "Sample Salon", timezone: "UTC", currency: "CHF", hours: HOURS, resources, services },
  });
});

test("services are ordered by keyboard and by dragging, archived and brought back", async () => {
  const page = await site.visitAsStaff("/admin/services", LAPTOP);
  await button(page, "Move Cut down").focus();
  await page.keyboard.press("Enter");
  await see(page, "Cut is now 2 of 3.");
  await page.keyboard.press("Enter");
  await expect.poll(offered).toEqual(["Colour", "Perm", "Cut"]);
  const rows = page.getByRole("list", { name: "Services on offer" }).getByRole("listitem");
  await rows.last().dragTo(rows.first());
  await expect.poll(offered).toEqual(["Cut", "Colour", "Perm"]);

  await page.route("**/catalog/order", (route) => route.abort());
  await button(page, "Move Cut down").click();
  await see(page, "The order was not saved.");
  expect(await rows.first().innerText()).toContain("Cut");
  await page.reload();

  await button(page, "Archive Colour").click();
  await button(page, "Undo").click();
  await see(page, "Colour is back.");
  await button(page, "Archive Perm").click();
  await page.getByText("Archived (1)").click();
  expect(await offered()).toEqual(["Cut", "Colour"]);
  await inspectBothLooks(page, "services-list");
  const desk = await site.visitAsStaff("/admin/new");
  await desk.locator("option", { hasText: "Colour" }).waitFor({ state: "attached" });
  expect(await desk.locator("option", { hasText: "Perm" }).count()).toBe(0);
  await button(page, "Bring back Perm").click();
  await expect.poll(offered).toEqual(["Cut", "Colour", "Perm"]);
});

test("a new service is a short form that inherits from the business, and a folded problem opens itself", async () => {
  const page = await site.visitAsStaff("/admin/new-service", LAPTOP);
  await box(page, "Name").fill("Toner");
  await box(page, "Price (CHF)").fill("25");
  const form = page.locator("form.editor");
  const controls = await form.locator("input, select, textarea, button").filter({ visible: true }).count();
  const height = await page.evaluate("document.documentElement.scrollHeight");
  expect(controls).toBeLessThanOrEqual(8);
  expect(height).toBeLessThanOrEqual(1300);
  await inspectBothLooks(page, "service-form");

  const notice = fold(page, "Confirmation and notice");
  await notice.locator("summary").press("Enter");
  await box(page, "Least notice for a booking").fill("2");
  await page.getByLabel("Stop bookings for the same day at").fill("noon");
  await notice.locator("summary").click();
  await see(notice.locator("summary"), "Not complete yet");
  await button(page, "Save service").click();
  await notice.locator(".field-error").waitFor();
  expect(await page.locator(".fold[open]").count()).toBe(1);
  await inspect(page, "service-form-problem");
  await notice.locator("summary").click();
  await page.getByRole("alert").getByRole("link").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("12");
  await notice.locator("summary").click();
  await button(page, "Save service").click();
  await see(page, "Toner is saved.");
  expect(await saved("toner")).toMatchObject({
    price: { currency: "CHF", amountMinor: 2500 },
    rules: [{ ...HOURS[0], intervalMinutes: 15 }],
    staff: ["ann", "bea", "cem"],
    leadMinutes: 120,
    sameDayCutoff: "12:00",
  });

  await page.getByRole("link", { name: "Duplicate Toner" }).click();
  await see(notice.locator("summary"), /At least 2 hrs? ahead/);
  await box(page, "Name").fill("Gloss");
  await button(page, "Save service").click();
  await see(page, "Gloss is saved.");
  expect(await saved("gloss")).toEqual({ ...(await saved("toner")), name: "Gloss", slug: "gloss" });
});

test("a person's page sets their services and one-off shifts, and warns of the bookings left out", async () => {
  await book("cut", "10:00", "ann");
  await listed(1);
  const page = await site.visitAsStaff(`/admin/resources/ann?shift=${DATE}`, LAPTOP);
  const shift = page.getByRole("group", { name: "One-off shift 1" });
  await see(shift, "Usually 10:00 – 18:00 on that day.");
  await box(shift, "From").fill("2pm");
  await box(shift, "Until").fill("20");
  await see(shift, "These services are closed for some of this time: Cut");
  await button(page, "Add a one-off shift").click();
  const dayOff = page.getByRole("group", { name: "One-off shift 2" });
  await dayOff.getByLabel("Date").fill(DATE);
  await dayOff.getByLabel("Off all day").check();
  await page.getByRole("checkbox", { name: "Perm" }).uncheck();
  await button(page, "Save").click();
  await see(dayOff, "This date is listed already.");
  await dayOff.getByLabel("Date").fill(dateInDays(6));
  await button(page, "Save").click();
  await see(page.getByRole("dialog"), "Sample Guest");
  await button(page, "Keep editing").click();
  await inspectBothLooks(page, "person");
  await button(page, "Save").click();
  await button(page, "Save anyway").click();
  await see(page, "· Off all day");
  await inspect(page, "people");

  expect((await saved("perm")).staff).toEqual(["bea", "cem"]);
  const startsOn = async (date) =>
    (await site.app.api("GET /api/availability", { query: { service: "cut", staff: "ann", date } })).slots.map(
      ({ startsAt }) => startsAt.slice(11, 16),
    );
  expect((await startsOn(DATE))[0]).toBe("14:00");
  expect(await startsOn(dateInDays(6))).toEqual([]);

  await page.getByRole("link", { name: "Add a person or room" }).click();
  await box(page, "Name").fill("Dee");
  await button(page, "Tick all").click();
  await button(page, "Save").click();
  await see(page, "Dee is saved.");
  expect((await saved("perm")).staff).toEqual(["bea", "cem", "dee"]);
  expect((await site.app.api("GET /api/admin/resources")).resources.at(-1).hours).toEqual(HOURS);
});

test("a late shift is added from the diary, and opens the services in the same step", async () => {
  const date = dateInDays(8);
  const page = await site.visitAsStaff(`/admin/calendar?date=${date}`, LAPTOP);
  await page.getByRole("link", { name: "Change the hours: Cem" }).click();
  await box(page.getByRole("group", { name: "One-off shift 1" }), "Until").fill("21");
  await page.getByLabel("Open them for this shift").check();
  await inspectBothLooks(page, "shift-opens");
  await button(page, "Save").click();
  await page.waitForURL(`**/admin/calendar?date=${date}`);
  await page.getByRole("link", { name: "Change the hours: Cem" }).waitFor();
  await inspectBothLooks(page, "shift-diary");
  const lastStartOf = async (staff) =>
    (await site.app.api("GET /api/availability", { query: { service: "cut", staff, date } })).slots.at(-1).startsAt;
  expect(await lastStartOf("cem")).toBe(`${date}T20:00:00.000Z`);
  expect(await lastStartOf("bea")).toBe(`${date}T17:00:00.000Z`);
});

test("new opening hours reach the services and people that had the old ones", async () => {
  const { booking } = await book("colour", "17:00", "bea");
  await expect
    .poll(async () => JSON.stringify(await site.app.api("GET /api/admin/bookings")))
    .toContain(booking.reference);
  const page = await site.visitAsStaff("/admin/business", LAPTOP);
  await box(page, "Until").fill("16");
  await page.getByLabel("Currency").selectOption("EUR");
  await see(page, /These have the present hours: Cut, Colour/);
  await inspectBothLooks(page, "business");
  await button(page, "Save").click();
  await see(page.getByRole("dialog"), "Sample Guest");
  await button(page, "Save anyway").click();
  await see(page, "The hours, zone and currency are saved.");
  expect(await saved("colour")).toMatchObject({ rules: [{ end: "16:00" }], price: { currency: "CHF" } });
  await page.goto("/admin/new-service");
  await box(page, "Price (EUR)").waitFor();
  await see(fold(page, "Weekly hours"), "10:00 – 16:00");
});
