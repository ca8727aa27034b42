import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dated, workbookOf } from "../domain/sheets/testing/files.ts";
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
    .getByLabel("File to import")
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

test("on a phone, a damaged workbook is explained and a long file is previewed in steps", async () => {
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

const upload = (page, name, bytes) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

const bookingsOf = async (service) =>
  (await site.app.api("GET /api/admin/bookings", { query: { service, sort: "start" } })).bookings;

test.each([
  ["desktop", {}],
  ["phone", PHONE],
])("on a %s, a manager picks a sheet and maps its columns, services and statuses by hand", async (device, options) => {
  await addService(device, `Massage ${device}`);
  const rows = [
    ["Päivä", "Start", "Client", "Mobile", "Treatment", "Status", "Price"],
    [dated(50571), dated(9.25 / 24), "Anna Sample", "030 555 0101", "Back rub", "Paid", 45],
    [null, dated(19 / 24), "Ben Sample", "030 555 0102", "Back rub", "Booked", 45],
    [dated(44000), dated(0.5), "Cleo Sample", "030 555 0103", "Back rub", "Completed", 40],
  ];
  const page = await site.visitAsStaff("/admin/spreadsheets", options);
  await upload(
    page,
    "diary.xlsx",
    workbookOf([
      { name: "June", rows, merges: ["A2:A3"] },
      { name: "July", rows },
    ]),
  );
  await page.getByLabel("Sheet", { exact: true }).selectOption("June");
  await page.getByText("No column was found for “Date").waitFor();
  await screenshot(page, `sheets-mapping-${device}`);
  await expectAccessible(page);

  await page.getByLabel("Päivä").focus();
  await page.keyboard.type("Date");
  await page.getByRole("list", { name: "Rows with problems" }).waitFor();
  expect(await page.evaluate(() => document.activeElement.name)).toBe("column-A");
  await page.getByLabel("Back rub").selectOption(`Massage ${device}`);
  await page.getByLabel("Paid").selectOption("Confirmed");
  await page.getByLabel("Also book rows outside the opening hours").check();
  await page.getByRole("button", { name: "Import 3 bookings" }).waitFor();
  await screenshot(page, `sheets-mapped-${device}`);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Import 3 bookings" }).click();
  await page.getByText("Imported 3 bookings.").waitFor();
  await expect
    .poll(async () => (await bookingsOf(device)).map(({ name, startsAt }) => `${name} ${startsAt.slice(0, 16)}`))
    .toEqual(["Cleo Sample 2020-06-18T10:00", "Anna Sample 2038-06-15T07:15", "Ben Sample 2038-06-15T17:00"]);
});

test("in Japanese, a calendar takes one service, a day gets its year, and a list brings customers", async () => {
  await addService("cut", "カット");
  const page = await site.visitAsStaff("/admin/spreadsheets", { ...PHONE, locale: "ja-JP" });
  await upload(
    page,
    "diary.ics",
    "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20380615T100000\nSUMMARY:見本 花子\nRRULE:FREQ=WEEKLY;COUNT=2\nEND:VEVENT\nEND:VCALENDAR",
  );
  await page.getByLabel("全行のサービス").selectOption("カット");
  await page.getByRole("button", { name: "2件を取り込む" }).waitFor();
  await screenshot(page, "sheets-calendar-ja");
  await expectAccessible(page);

  await upload(page, "diary.csv", "メニュー,日付,時間,氏名,電話\nカット,6/7,10:00,見本 花子,090-0000-0001");
  await page.getByLabel("いつ以降のものですか").fill("2038-01-01");
  expect(await page.getByRole("list", { name: "先頭の行" }).innerText()).toMatch(/2038.6.7/);

  await upload(page, "customers.csv", "氏名,フリガナ,電話番号,備考\n見本 太郎,ミホン タロウ,090-0000-0002,敏感肌");
  await page.getByRole("button", { name: "顧客1人を取り込む" }).waitFor();
  await screenshot(page, "sheets-customers-ja");
  await page.getByRole("button", { name: "顧客1人を取り込む" }).click();
  await page.getByRole("link", { name: "顧客一覧を見る" }).waitFor();
  await expect
    .poll(async () => (await site.app.api("GET /api/admin/customers", { query: { q: "見本" } })).customers)
    .toMatchObject([{ name: "見本 太郎" }]);
});
