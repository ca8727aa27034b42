import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

function addService(slug, name) {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const body = { name, timezone: "Europe/Berlin", duration: { default: 60 }, rules };
  return site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
}

const choose = (page, text) =>
  page
    .getByLabel("CSV file")
    .setInputFiles({ name: "june.csv", mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });

test("a manager answers the date question, previews, imports and exports", async () => {
  await addService("fitting", "Fitting");
  const page = await site.visitAsStaff("/admin/spreadsheets");
  await choose(
    page,
    `Service;Date;Time;Name;E-Mail;Note;Paid
Fitting;06/07/2038;9:00;Muster Müller;a@example.com;First visit;yes
Fitting;06/07/2038;9:00;Muster Groß;b@example.com;;no
Fitting;07/07/2038;2 pm;Muster Süß;c@example.com;;no`,
  );
  await page.getByLabel("The day: 06/07 is 6 July").check();
  const problems = page.getByRole("list", { name: "Rows with problems" });
  expect(await problems.innerText()).toMatch(/Row 3\s+This time is already taken/);
  expect(await page.getByRole("list", { name: "The first rows" }).innerText()).toMatch(/Muster Müller.*Jul 6/s);
  await screenshot(page, "sheets-preview");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Import 2 bookings" }).click();
  await page.getByRole("link", { name: "See the bookings" }).click();
  await expect
    .poll(async () => (await site.app.api("GET /api/admin/bookings", { query: { service: "fitting" } })).bookings)
    .toHaveLength(2);
  await page.goto("/admin?service=fitting&date=2038-07-07");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export CSV" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8").match(/Muster [^,]+/g)).toEqual(["Muster Süß"]);
  await screenshot(page, "sheets-list");
});

test("on a phone, a workbook is explained and a long file is previewed in steps", async () => {
  await addService("lesson", "Lesson");
  const page = await site.visitAsStaff("/admin/spreadsheets", { ...PHONE, colorScheme: "dark" });
  await choose(page, "PK\x03\x04");
  expect(await page.getByRole("alert").innerText()).toContain("CSV UTF-8");

  const rows = Array.from({ length: 210 }, (_, index) => `lesson,2038-06-15,9:00,Sample ${index},a@example.com`);
  await choose(page, ["service,date,time,name,email", ...rows].join("\n"));
  await page.getByRole("button", { name: "Show all 209 problems" }).waitFor();
  expect(await page.getByRole("button", { name: "Import 1 booking" }).count()).toBe(1);
  await screenshot(page, "sheets-phone");
  await expectAccessible(page);
});
