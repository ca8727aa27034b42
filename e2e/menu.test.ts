import { expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite();

const LAPTOP = { viewport: { width: 1366, height: 800 } };
const MENU = ["Diary", "To do", "Bookings", "Customers", "Cash up", "Insights", "Handbook", "Settings"];
const OF_STAFF = ["Availability", "Share and embed", "Calendar feeds"];
const OF_MANAGERS = [
  "Your business",
  "Hours, zone and currency",
  "Services",
  "People and rooms",
  "Closures",
  "Plans",
  "Mail",
  "Front page",
  "Kiosks",
  "Spreadsheets",
];
const SETTINGS = {
  staff: OF_STAFF,
  manager: [...OF_STAFF, ...OF_MANAGERS],
  admin: [...OF_STAFF, ...OF_MANAGERS, "Webhooks", "Team", "Personal data", "Ledger health"],
};

const link = (scope, name) => scope.getByRole("link", { name, exact: true });
const title = (page, name) => page.getByRole("heading", { level: 1, name });
const menuOf = (page) => page.getByRole("banner").getByRole("navigation");
const cardsOf = (page) => page.getByRole("main").getByRole("listitem").getByRole("link");
const entriesOf = async (page) =>
  (await menuOf(page).getByRole("link").allInnerTexts()).map((text) => text.replace(/\d/g, "").trim());

async function visitAs(role, path, options) {
  const body = { name: `Sample ${role}`, email: `${crypto.randomUUID()}@example.com`, role };
  const { key } = await site.app.api("POST /api/admin/team", { body });
  const page = await site.visit(path, options);
  await page.getByLabel("Staff key").fill(key);
  await page.keyboard.press("Enter");
  await menuOf(page).waitFor();
  return page;
}

test.each(Object.keys(SETTINGS))("%s: Settings lists the role's pages, and each leads back", async (role) => {
  const page = await visitAs(role, "/admin/setup", LAPTOP);
  await title(page, "Settings").waitFor();
  expect(await entriesOf(page)).toEqual(MENU);
  expect((await page.getByRole("banner").boundingBox()).width).toBeLessThanOrEqual(160);
  const main = page.getByRole("main");
  expect((await cardsOf(page).allInnerTexts()).sort()).toEqual(SETTINGS[role].toSorted());
  await inspect(page, `settings-${role}`);
  for (const name of SETTINGS[role]) {
    await link(main, name).click();
    await title(page, name).waitFor();
    expect(await link(menuOf(page), "Settings").getAttribute("aria-current")).toBe("true");
    await link(main, "All settings").click();
  }
});

test.each(Object.keys(SETTINGS))("%s: a phone shows four entries, and unfolds the rest", async (role) => {
  const page = await visitAs(role, "/admin/bookings", { ...PHONE, colorScheme: "dark" });
  await title(page, "Bookings").waitFor();
  expect(await entriesOf(page)).toEqual(MENU.slice(0, 4));
  expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(64);
  await inspect(page, "menu-phone");
  await page.getByRole("button", { name: "Menu" }).tap();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  expect(await entriesOf(page)).toEqual(MENU);
  await inspect(page, "menu-phone-open");
  await link(menuOf(page), "Settings").tap();
  await title(page, "Settings").waitFor();
  expect(await entriesOf(page)).toEqual(MENU.slice(0, 4));
  expect(await cardsOf(page).count()).toBe(SETTINGS[role].length);
});

test("plain staff can open every entry, and To do counts what waits", async () => {
  const page = await visitAs("staff", "/admin", LAPTOP);
  for (const name of ["Cash up", "Insights"]) {
    await link(menuOf(page), name).click();
    await title(page, name).waitFor();
  }
  const { count } = await site.app.api("GET /api/admin/to-do/count");
  const { bookings } = await site.app.api("GET /api/admin/bookings", { query: { status: "pending" } });
  await link(menuOf(page), `To do ${count}`).click();
  await title(page, "To do").waitFor();
  await inspect(page, "menu-count");
  const params = { reference: bookings[0].reference };
  await site.app.api("POST /api/admin/bookings/:reference/confirm", { params, body: {} });
  await link(menuOf(page), count > 1 ? `To do ${count - 1}` : "To do").waitFor();
});

test("pages that belong together are tabs under one entry", async () => {
  const page = await site.visitAsStaff("/admin/queue", LAPTOP);
  const sections = { Bookings: ["Waitlist", "Check-in", "New booking"], Customers: ["Subscriptions"] };
  for (const [section, tabs] of Object.entries(sections)) {
    await link(menuOf(page), section).click();
    await title(page, section).waitFor();
    for (const name of tabs) {
      const tab = link(page.getByRole("navigation", { name: section }), name);
      await tab.click();
      await title(page, name).waitFor();
      expect(await tab.getAttribute("aria-current")).toBe("page");
      expect(await link(menuOf(page), section).getAttribute("aria-current")).toBe("true");
    }
    await inspect(page, `tabs-${section}`);
  }
});

test("the list's former address leads to it with its filters, and adds no step to the history", async () => {
  const page = await site.visitAsStaff("/admin/waitlist");
  await page.goto("/admin?q=sample&status=held");
  await title(page, "Bookings").waitFor();
  expect(page.url()).toBe(`${site.app.url}/admin/bookings?q=sample&status=held`);
  expect(await page.getByLabel("Status").inputValue()).toBe("held");
  await page.goBack();
  await title(page, "Waitlist").waitFor();
});

test("the calendar's former address shows its day in the diary", async () => {
  const page = await site.visitAsStaff("/admin/calendar?view=day&by=service&date=2038-06-15");
  await page
    .getByText(/June 15, 2038/)
    .first()
    .waitFor();
  expect(await link(menuOf(page), "Diary").getAttribute("aria-current")).toBe("true");
});

test("the handbook and a missing page lead to the diary", async () => {
  const page = await site.visitAsStaff("/admin/nowhere");
  await link(page, "Go to the diary").click();
  await link(menuOf(page), "Handbook").click();
  await title(page, "Handbook").waitFor();
  await inspect(page, "handbook-menu");
  await link(menuOf(page), "Diary").click();
  await page.locator('[aria-current="page"]', { hasText: "Diary" }).waitFor();
});
