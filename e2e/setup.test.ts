import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const LIGHT = { ...DESKTOP, colorScheme: "light", locale: "en-GB" };
const DARK = { ...PHONE, colorScheme: "dark", locale: "en-GB" };
const DATE = dateInDays(10);

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const see = (page, text) => page.getByText(text).first().waitFor();

async function inspect(page, name) {
  await screenshot(page, `setup-${name}`);
  await expectAccessible(page);
}

/** Open on one morning, and given by these people. */
async function newService(slug, names) {
  const staff = names.map((_, index) => `${slug}-${index}`);
  for (const [index, name] of names.entries()) {
    const body = { name, kind: "staff", timezone: "UTC" };
    await site.app.api("PUT /api/admin/resources/:slug", { params: { slug: staff[index] }, body });
  }
  const overrides = [{ date: DATE, windows: [{ start: "09:00", end: "12:00" }] }];
  const body = { name: `Sample ${slug}`, timezone: "UTC", duration: { default: 60 }, rules: [], overrides, staff };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
}

test.each([
  ["light", LIGHT],
  ["dark", DARK],
])("a room is added, closed for a day in its own zone, opened and removed (%s)", async (look, options) => {
  const name = `Sample ${look} room`;
  const page = await site.visitAsStaff("/admin/new-resource", options);
  await page.getByRole("radio", { name: "Room" }).check();
  await field(page, "Name").fill(name);
  await page.getByText("Time zone and capacity").click();
  await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await page.getByRole("radio", { name: "At set hours" }).check();
  await field(page, "Until").fill("8pm");
  await press(page, "Save");
  await see(page, "Mon – Fri · 09:00 – 20:00");
  await inspect(page, `resources-${look}`);

  await follow(page, `Edit ${name}`);
  await see(page, "No time off ahead");
  await inspect(page, `resource-${look}`);
  await follow(page, "Add time off");
  await press(page, "Add closure");
  await see(page, "Enter the first day");
  await page.getByLabel("First day").fill(DATE);
  await press(page, "Add closure");
  const lift = page.getByRole("button", { name: `Lift the closure: ${name}` });
  await lift.waitFor();
  const { blackouts } = await site.app.api("GET /api/admin/availability-summary");
  const added = blackouts.find(({ resource }) => resource === `sample-${look}-room`);
  expect(added.endsAt).toBe(`${DATE}T15:00:00.000Z`);
  await page.getByRole("radio", { name: "Between two times" }).check();
  await inspect(page, `closures-${look}`);
  await lift.click();
  await press(page.getByRole("dialog"), "Lift");
  await lift.waitFor({ state: "detached" });

  await page.goto(`/admin/resources/${added.resource}`);
  await press(page, `Remove ${name}`);
  await press(page.getByRole("dialog"), "Remove");
  await see(page, `${name} is removed.`);
});

test("settings survive a colleague's edit, and guests see them", async () => {
  const name = 'Sample "R&D" <b> Studio';
  const page = await site.visitAsStaff("/admin/settings", LIGHT);
  await field(page, "Business name").fill(name);
  await field(page, "Accent colour").fill("#FC0");
  await field(page, "Consent text").fill("I accept the sample terms.");
  await field(page, "Contact line").fill("Write to desk@example.com");
  await site.app.api("PUT /api/admin/branding", { body: { name: "A colleague's name" } });
  await press(page, "Save settings");
  await see(page, "Now: A colleague's name");
  await press(page, "Save mine over theirs");
  await see(page, "The settings are saved.");

  const choose = (buffer) =>
    page.locator("[type=file]").setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  await choose(Buffer.from("no picture"));
  await see(page, "not a picture");
  await choose(await page.locator(".brand-sample-button").first().screenshot());
  await see(page, "The logo is saved.");
  await inspect(page, "settings-light");

  await newService("talk", []);
  const guest = await site.visit("/", DARK);
  await guest.getByRole("heading", { name }).waitFor();
  await see(guest, "Write to desk@example.com");
  expect(await guest.locator(".brand img").getAttribute("src")).toMatch(/^\/api\/logo\//);
  expect(await guest.evaluate("getComputedStyle(document.body).getPropertyValue('--accent')")).toBe("#ffcc00");
  await inspect(guest, "welcome-dark");
  await guest.goto("/book/talk");
  await pickTime(guest, `${DATE}T09:00:00.000Z`);
  await guest.getByRole("checkbox", { name: "I accept the sample terms." }).check();

  const phone = await site.visitAsStaff("/admin/settings", DARK);
  await see(phone, "Remove the logo");
  await inspect(phone, "settings-dark");
});

test("a guest chooses a person or anyone, and is told who it will be", async () => {
  await newService("lesson", ["Sample Teacher A", "Sample Teacher B"]);
  for (const [choice, given] of [
    ["Sample Teacher B", "Sample Teacher B"],
    ["Anyone", "Sample Teacher A"],
  ]) {
    const page = await site.visit("/book/lesson", LIGHT);
    if (choice === given) await page.getByLabel("With").selectOption({ label: choice });
    await pickTime(page, `${DATE}T10:00:00.000Z`);
    await field(page, "Name").fill("Sample Guest");
    await field(page, "E-mail").fill(`${choice.at(-1)}@example.com`);
    await page.getByRole("checkbox").check();
    await press(page, "Continue");
    await field(page, "Name").waitFor({ state: "detached" });
    await page.getByRole("main").getByText(choice).filter({ visible: true }).waitFor();
    await inspect(page, "review");
    await page.locator("[type=submit]").click();
    await page.locator("main a[href*='/manage/']").first().waitFor();
    await see(page, given);
    await page.locator("main a[href*='/manage/']").first().click();
    await page.getByRole("button", { name: /^Cancel/ }).waitFor();
    expect(await page.locator("main").textContent()).toContain(given);
  }
});

test("closures of long ago are fetched only when the past ones are unfolded", async () => {
  const body = { startsAt: "2020-03-03T10:00:00Z", endsAt: "2020-03-03T11:00:00Z", reason: "Sample repainting" };
  await site.app.api("POST /api/admin/blackouts", { body });
  const page = await site.visitAsStaff("/admin/blackouts", LIGHT);
  await see(page, "Past closures");
  expect(await page.getByText(body.reason).count()).toBe(0);
  await page.getByText("Past closures").click();
  await see(page, body.reason);
  await inspect(page, "past-closures");
});
