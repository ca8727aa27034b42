import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const PATIENCE = { timeout: 15_000 };
const api = (...request) => site.app.api(...request);
const at = (days, hour) => `${dateInDays(days)}T${hour}:00:00.000Z`;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const region = (page, name) => page.getByRole("region", { name, exact: true });
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "), PATIENCE);
const search = (page) => page.getByRole("combobox", { name: "Find a customer" });
const recordOf = (id) => api("GET /api/admin/customers/:id", { params: { id } });
const addAlert = (id, text) =>
  api("POST /api/admin/customers/:id/notes", { params: { id }, body: { text, isAlert: true } });
const addCustomer = async (body) => (await api("POST /api/admin/customers", { body })).customer;

async function found(q) {
  const matches = async () => (await api("GET /api/admin/customers", { query: { q } })).customers;
  await expect.poll(matches, PATIENCE).toHaveLength(1);
  return (await matches())[0];
}

/** Resolves once the lists have it. */
async function book(body, route = "POST /api/admin/bookings") {
  const { reference } = (await api(route, { body: { service: "haircut", ...body } })).booking;
  return { reference, id: (await found(reference)).id };
}

async function subscribe(plan, { id, name, email }) {
  const { subscription } = await api("POST /api/admin/subscriptions", { body: { plan, name, email } });
  await expect.poll(async () => (await recordOf(id)).subscriptions, PATIENCE).toHaveLength(1);
  return subscription;
}

beforeAll(async () => {
  for (const [slug, name] of Object.entries({ kim: "Sample Kim", lee: "Sample Lee" })) {
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone: "UTC" } });
  }
  const hours = { weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" };
  const services = {
    advice: { name: "Advice", requiresConfirmation: true },
    haircut: {
      name: "Haircut",
      staff: ["kim", "lee"],
      duration: { default: 60, min: 30, max: 90, step: 30 },
      price: { currency: "EUR", amountMinor: 4500 },
    },
    yoga: { name: "Yoga", capacityUnit: "seats", waitlist: true, rules: [{ ...hours, capacity: 1 }] },
    "walk-in": { name: "Walk-in", duration: { default: 30 }, rules: [{ ...hours, start: "00:00", end: "24:00" }] },
  };
  for (const [slug, settings] of Object.entries(services)) {
    const body = { timezone: "UTC", duration: { default: 60 }, rules: [hours], ...settings };
    await api("PUT /api/admin/services/:slug", { params: { slug }, body });
  }
  for (const [slug, [name, bookings]] of Object.entries({ ten: ["Ten cuts", 10], two: ["Two cuts", 2] })) {
    const body = { name, timezone: "UTC", services: ["haircut"], quota: { bookings, per: "total" } };
    await api("PUT /api/admin/plans/:slug", { params: { slug }, body });
  }
});

const OTHER_TOOLS_FILE = `"Start Time","End Time","First Name","Last Name","Phone","Email","Type","Calendar","Date Scheduled","Canceled"
"June 15, 2021 2:00 pm","June 15, 2021 3:00 pm","Anna","Sample","(512) 555-0147","anna@example.com","Haircut","Sample Lee","2021-03-02",""
"June 16, 2038 2:00 pm","June 16, 2038 3:00 pm","Ben","Example","(512) 555-0102","ben@example.com","Haircut","Sample Kim","2021-03-02",""`;

test("an imported caller is found by part of her number, shows her alert, and is booked on her plan in 5 clicks", async () => {
  const page = await site.visitAsStaff("/admin/customers");
  await page.getByText("There are no customers yet.").waitFor();
  await link(page, "Import a list").click();
  await page
    .getByLabel("File to import")
    .setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(OTHER_TOOLS_FILE) });
  await page.getByRole("button", { name: /^Import 2/ }).click();
  await link(page, "See the bookings").waitFor();
  const anna = await found("anna@example.com");
  await addAlert(anna.id, "Allergic to hair dye");
  const { reference } = await subscribe("ten", anna);

  await page.goto(`/admin/calendar?date=${dateInDays(2)}`);
  // The page itself counts what the desk does from here on.
  await page.evaluate(`window.done = { clicks: 0, typed: "" };
    addEventListener("pointerdown", () => done.clicks++, true);
    addEventListener("input", (event) => (done.typed += event.data ?? "?"), true);`);
  await link(page, "New booking").click();
  await page.locator("[role=combobox]:focus").waitFor();
  await page.keyboard.type("147");
  await page.getByRole("option", { name: /Anna Sample/ }).waitFor();
  await inspect(page, "customers-search");
  await page.getByRole("option", { name: /Anna Sample/ }).click();
  await textOf(page.getByRole("list", { name: "Alerts" })).toContain("Allergic to hair dye");
  await button(page, "Book again").click();
  await textOf(page.locator(".caller-plans")).toBe("Use their plan: Ten cuts 10 bookings left");
  await page.getByRole("list", { name: "Available times" }).getByRole("button").last().click();
  await inspectBothLooks(page, "customers-desk");
  await button(page, "Book").click();
  await textOf(page.locator(".caller-booked")).toMatch(/Allergic to hair dye.*Anna Sample.*Ten cuts/);
  expect(await page.evaluate("done")).toEqual({ clicks: 5, typed: "147" });

  await expect.poll(async () => (await recordOf(anna.id)).bookings, PATIENCE).toHaveLength(2);
  expect((await recordOf(anna.id)).bookings[0]).toMatchObject({
    ...{ name: "Anna Sample", email: "anna@example.com", phone: "(512) 555-0147", service: "haircut", staff: "lee" },
    subscription: { reference },
    price: { totalMinor: 0 },
  });
  await button(page, "Book another").click();
  await search(page).waitFor();
  expect([await page.getByLabel("Name").inputValue(), new URL(page.url()).search]).toEqual([
    "",
    `?service=haircut&date=${dateInDays(2)}`,
  ]);

  // Nothing of one caller stays for the next, and her plan does not pay for another address by itself.
  await search(page).fill("147");
  await page.getByRole("option", { name: /Anna Sample/ }).click();
  const plan = page.getByLabel("Use their plan: Ten cuts");
  await expect.poll(() => plan.isChecked(), PATIENCE).toBe(true);
  await page.locator("[name=email]").fill("zoe@example.com");
  expect(await plan.isChecked()).toBe(false);
  await page.locator("[name=note]").fill("No ammonia");
  await button(page, "Someone else").click();
  await expect.poll(() => page.locator("[name=note]").inputValue(), PATIENCE).toBe("");

  await page.goto(`/admin/subscriptions/${reference}`);
  await textOf(page.getByRole("list", { name: "Alerts" })).toContain("Allergic to hair dye");
  await link(page, "Customer’s record").click();
  await textOf(region(page, "Plans")).toMatch(/Ten cuts.*9 bookings left/);
  await textOf(region(page, "Past and cancelled")).toMatch(/Jun 15, 2021.*Haircut · Sample Lee/);
  await inspectBothLooks(page, "customers-page");
});

test("by keyboard: a series uses the plan only if it has credit for every date", async () => {
  await addCustomer({ name: "Cora Keys Sample", phone: "555 0201" });
  const dora = await addCustomer({ name: "Dora Keys Sample", email: "dora@example.com" });
  await subscribe("two", dora);
  const page = await site.visitAsStaff("/admin/new");
  await search(page).fill("zzz");
  await page.locator("p", { hasText: "Nobody matches." }).waitFor();
  await search(page).fill("key");
  await expect.poll(() => page.getByRole("listbox").getByRole("option").count(), PATIENCE).toBe(2);
  await page.keyboard.press("Escape");
  await page.getByRole("listbox").waitFor({ state: "hidden" });
  const selected = page.locator("[role=option][aria-selected=true]");
  await page.keyboard.press("ArrowDown");
  if ((await selected.innerText()).includes("Cora")) await page.keyboard.press("ArrowUp");
  await textOf(selected).toContain("Dora");
  await page.keyboard.press("Enter");
  await button(page, "Choose Haircut").press("Enter");
  await page.getByLabel("Use their plan: Two cuts").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);

  await pickTime(page, at(2, "09"));
  await page.getByLabel("Repeat weekly").check();
  await page.getByText("Two cuts lacks the credit for all these dates").waitFor();
  await page.getByLabel("Number of dates").selectOption("2");
  expect(await page.getByLabel("Use their plan: Two cuts").isChecked()).toBe(true);
  await button(page, "Book").click();
  await textOf(page.locator(".caller-booked")).toContain("Two cuts");
  await expect.poll(async () => (await recordOf(dora.id)).subscriptions[0].usage[0].used, PATIENCE).toBe(2);
});

test("Enter before the matches have come takes a sole match, and none of several", async () => {
  for (const [index, name] of ["Uma Quick Sample", "Vera Quick Sample"].entries()) {
    await addCustomer({ name, phone: `555 060${index}` });
  }
  await found("vera quick");
  const page = await site.visitAsStaff("/admin/new");
  let release = null;
  await page.route("**/api/admin/customers?*", async (route) => {
    await new Promise((resolve) => (release = resolve));
    await route.continue();
  });
  async function enterEarly(typed) {
    release = null;
    await search(page).fill(typed);
    await page.keyboard.press("Enter");
    await expect.poll(() => release, PATIENCE).not.toBeNull();
    release();
  }

  await enterEarly("quick");
  await expect.poll(() => page.getByRole("listbox").getByRole("option").count(), PATIENCE).toBe(2);
  expect(await region(page, "The customer who was found").count()).toBe(0);
  await enterEarly("vera quick");
  await textOf(region(page, "The customer who was found")).toContain("Vera Quick Sample");
});

test("a caller without address or number stays one person, and a changed address is left to staff", async () => {
  const { id } = await book({ name: "Emil Sample", startsAt: at(3, "09"), staff: "kim", durationMinutes: 90 });
  const bookings = () => expect.poll(async () => (await recordOf(id)).bookings, PATIENCE);
  const page = await site.visitAsStaff(`/admin/customers/${id}`);
  async function bookAgain(day, email) {
    await page.goto(`/admin/customers/${id}`);
    await link(page, "Book again").click();
    await region(page, "The customer who was found").waitFor();
    if (email) await page.getByLabel("E-mail").fill(email);
    await pickTime(page, at(day, "09"));
    await button(page, "Book").click();
  }

  await bookAgain(4);
  await bookings().toMatchObject(Array(2).fill({ staff: "kim", durationMinutes: 90, name: "Emil Sample" }));
  await bookAgain(5, "emil@example.com");
  await expect.poll(async () => (await recordOf(id)).customer.email, PATIENCE).toBe("emil@example.com");
  await bookAgain(6, "emil.work@example.com");
  await button(page, "Same person: merge into Emil Sample").waitFor();
  await bookings().toHaveLength(3);
  await inspect(page, "customers-apart");
  await button(page, "Same person: merge into Emil Sample").click();
  await bookings().toHaveLength(4);
});

test("a new subscription finds its customer, and adds the address that their record lacked", async () => {
  const { id } = await addCustomer({ name: "Fay Sample", phone: "555 0301" });
  const page = await site.visitAsStaff("/admin/subscriptions");
  await page.getByRole("button", { name: "New subscription" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Plan").selectOption("ten");
  await search(page).fill("fay");
  await dialog.getByRole("option", { name: /Fay Sample/ }).waitFor();
  await inspect(page, "customers-subscribe");
  await page.keyboard.press("Enter");
  await dialog.getByLabel("E-mail").fill("fay@example.com");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await recordOf(id)).subscriptions, PATIENCE).toMatchObject([{ phone: "555 0301" }]);
});

test("an alert shows with each of the customer's bookings, in one request a screen, and never to the guest", async () => {
  const guest = { name: "Gina Sample", email: "gina@example.com", consent: true };
  const { id, reference } = await book({ ...guest, startsAt: at(8, "10") });
  await book({ ...guest, service: "advice", startsAt: at(8, "12") }, "POST /api/bookings");
  await book({ ...guest, service: "yoga", startsAt: at(8, "14") });
  await book({ name: "Hal Sample", service: "yoga", startsAt: at(8, "15") });
  await book({ ...guest, service: "yoga", startsAt: at(8, "15") }, "POST /api/waitlist");
  const page = await site.visitAsStaff("/admin/bookings?q=gina");
  await page.getByText("4 bookings").waitFor();
  const ALERT = "Uses a <b>wheelchair</b>";
  await addAlert(id, ALERT);
  const alerts = (scope = page) => expect.poll(() => scope.getByText(ALERT).count(), PATIENCE);
  await alerts().toBe(4);
  await inspectBothLooks(page, "customers-bookings");

  const asked = [];
  page.on("request", (request) => request.url().includes("/api/admin/alerts") && asked.push(request.url()));
  await page.reload();
  await alerts().toBe(4);
  expect(new Set(asked).size).toBe(1);
  await page.goto(`/admin/calendar?date=${dateInDays(8)}`);
  await alerts().toBe(3);
  await alerts(page.getByRole("button", { name: /seat.*2:00.*3:00/ })).toBe(1);
  await page.getByText(ALERT).first().scrollIntoViewIfNeeded();
  await inspectBothLooks(page, "customers-calendar");
  await page.getByRole("button", { name: /seat.*2:00.*3:00/ }).click();
  await alerts(page.getByRole("region", { name: "Beside the diary" })).toBe(1);
  for (const path of ["queue", "waitlist", `bookings/${reference}`]) {
    await page.goto(`/admin/${path}`);
    await alerts().toBe(1);
  }
  await inspectBothLooks(page, "customers-booking");

  const { slots } = await api("GET /api/availability", { query: { service: "walk-in", date: dateInDays(1) } });
  const soon = await api("POST /api/admin/bookings", {
    body: { ...guest, service: "walk-in", startsAt: slots[0].startsAt },
  });
  await found(soon.booking.reference);
  await page.goto("/admin/check-in");
  await page.getByRole("textbox").fill(soon.booking.reference);
  await page.keyboard.press("Enter");
  await alerts().toBe(1);

  await page.route("**/api/admin/alerts*", (route) => route.abort());
  await page.goto("/admin/queue");
  await page.getByText("alerts could not be loaded").waitFor();

  const own = await site.visit(soon.manageUrl);
  await own.getByText("Gina Sample").first().waitFor({ state: "attached" });
  expect(await own.content()).not.toContain("wheelchair");
});

test("staff add a customer, write on her, merge and undo, block her, cancel her bookings and replay it all", async () => {
  const twin = await book({ name: "Iris Muster", email: "iris@example.com", startsAt: at(9, "09") });
  await book({ name: "Iris Muster", email: "iris@example.com", startsAt: at(10, "09") });
  const page = await site.visitAsStaff("/admin/customers");
  await button(page, "Add customer").click();
  await page.getByLabel("Name").fill("Iris Muster");
  await button(page, "Save customer").click();
  await textOf(page.getByRole("alert")).toContain("Enter an e-mail address or a phone number");
  await page.getByLabel("Phone").fill("555 0401");
  await inspectBothLooks(page, "customers-add");
  await button(page, "Save customer").click();
  await page.getByText("No bookings yet.").waitFor();
  await button(page, "Edit").click();
  await page.getByLabel("Reading").fill("EE-ris");
  await button(page, "Save details").click();
  await page.getByText("Details saved.").waitFor();

  await page.getByLabel("New note").fill("Hard of hearing");
  await page.getByLabel("Show as an alert").check();
  await button(page, "Add note").click();
  const banner = page.getByRole("list", { name: "Alerts" });
  await textOf(banner).toContain("Hard of hearing");
  await button(page, "Remove: Hard of hearing").click();
  await banner.waitFor({ state: "detached" });
  await button(page, "Undo").click();
  await banner.waitFor();

  await textOf(region(page, "May be the same person")).toMatch(/iris@example.com.*Similar name/);
  await inspect(page, "customers-duplicate");
  await button(page, "Merge: Iris Muster").click();
  await inspectBothLooks(page, "customers-merge");
  await button(page, "Merge them").click();
  await textOf(page.locator(".figure-tiles")).toMatch(/Coming 2 To pay later €90/);
  await button(page, "Undo merge: Iris Muster").click();
  await page.getByText("No bookings yet.").waitFor();

  await button(page, "Block").click();
  await page.getByLabel("Reason").fill("Never pays");
  await button(page, "Block customer").click();
  await page.getByText("Reason: Never pays").waitFor();
  await link(page, "History").click();
  await page.getByRole("button", { name: /^Alert removed/ }).click();
  await textOf(region(page, "The record after event 4")).not.toMatch(/Hard of hearing|Blocked/);
  await page.getByRole("button", { name: "Previous event" }).click();
  await textOf(region(page, "The record after event 3")).toContain("Hard of hearing");
  await textOf(page.getByRole("button", { name: /^Details edited/ })).toMatch(/Reading.*Not given.*EE-ris/);
  await inspectBothLooks(page, "customers-history");
  await link(page, "Customers").last().click();
  await textOf(page.getByRole("row", { name: /EE-ris/ })).toMatch(/Blocked.*Hard of hearing/);
  await inspectBothLooks(page, "customers-list");
  await page.getByLabel("Search").fill("0401");
  await textOf(page.getByRole("status")).toBe("1 customer");
  await link(page, "Iris Muster").click();
  await button(page, "Unblock").click();
  await page.getByText("They can book online again.").waitFor();

  await button(page, "Merge with another").click();
  await search(page).fill("iris@");
  await page.getByRole("option", { name: /iris@example.com/ }).click();
  await page.getByRole("radio", { name: /iris@example.com/ }).check();
  await button(page, "Merge them").click();
  await link(page, "iris@example.com").waitFor();
  await button(page, "Cancel all coming bookings").click();
  await button(page, "Cancel them all").click();
  await page.getByText("2 bookings cancelled.").waitFor();
  await region(page, "Coming bookings").waitFor({ state: "detached" });
  expect((await recordOf(twin.id)).totals).toMatchObject({ upcoming: 0, cancellations: 2 });
});

test("an admin exports and erases someone without an address, from their page and from the privacy page", async () => {
  const jon = await book({ name: "Jon Sample", phone: "555 0501", startsAt: at(11, "09") });
  await book({ name: "Kai Sample", startsAt: at(12, "09") });
  const page = await site.visitAsStaff(`/admin/customers/${jon.id}`);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download their data").click()]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).bookings).toMatchObject([
    { booking: { name: "Jon Sample" } },
  ]);
  await button(page, "Erase their data").click();
  await textOf(page.getByRole("dialog")).toContain("Still to come: 1 booking");
  await button(page, "Erase for good").click();
  await page.getByText("The data is erased.").waitFor();
  await link(page, "Kai Sample").waitFor();
  expect(await link(page, "Jon Sample").count()).toBe(0);

  await page.goto("/admin/privacy");
  await search(page).fill("kai");
  await page.getByRole("option", { name: /Kai Sample/ }).click();
  await textOf(region(page, "Stored about Kai Sample")).toContain("Haircut");
  await inspect(page, "customers-privacy");
  await button(page, "Erase their data").click();
  await button(page, "Erase for good").click();
  await page.getByText("The data is erased.").waitFor();
  expect((await api("GET /api/admin/customers", { query: { q: "kai" } })).customers).toEqual([]);
});

test("in Japanese, on a phone, a caller is found by her reading and booked on her plan", async () => {
  const hanako = await addCustomer({
    name: "見本 花子",
    reading: "ミホン ハナコ",
    email: "hanako@example.com",
    phone: "090-0000-0001",
  });
  await book({ name: hanako.name, email: hanako.email, startsAt: at(13, "09") });
  await addAlert(hanako.id, "カラー剤のアレルギーあり");
  await subscribe("ten", hanako);
  const page = await site.visitAsStaff("/admin/new", { ...PHONE, locale: "ja-JP" });
  await page.getByRole("combobox", { name: "顧客を検索" }).fill("みほん");
  await page.getByRole("option", { name: /見本 花子/ }).waitFor();
  await inspect(page, "customers-ja-search");
  await page.getByRole("option", { name: /見本 花子/ }).tap();
  await textOf(page.getByRole("list", { name: "注意事項" })).toContain("カラー剤のアレルギーあり");
  await button(page, "前回と同じ内容で予約").tap();
  await page.getByLabel("プランを使う：Ten cuts").waitFor();
  await page.locator("button:has(time)").last().tap();
  await inspect(page, "customers-ja-desk");
  await button(page, "予約する").tap();
  await textOf(page.locator(".caller-booked")).toMatch(/見本 花子.*プラン Ten cuts/);
  await page.goto(`/admin/customers/${hanako.id}`);
  await textOf(region(page, "プラン")).toContain("9");
  await inspect(page, "customers-ja-page");
});
