import { expect, test } from "vitest";
import { rowsOf, sheetOf } from "./testing/files.ts";

const HEAD = "service,date,time,name,email";
const ROW = "Haircut,2038-06-15,9:00,Anna,a@example.com";
const USUAL = "Anna 2038-06-15T09:00";
const entryOf = async (file, options) => (await sheetOf(file, options)).entries[0];
const withColumns = (headings, cells, options) => rowsOf(`${HEAD},${headings}\n${ROW},${cells}`, options);
const timed = (headings, cells, options) =>
  rowsOf(`service,name,email,${headings}\nHaircut,Anna,a@example.com,${cells}`, options);

test.each([
  "note_from_business",
  "Internal Notes",
  "Meeting Notes",
  "Private comment",
  "Notes (staff only)",
  "スタッフメモ",
])("%s is kept from the guest, and in a list is the customer's note", async (heading) => {
  const entry = await entryOf(`${HEAD},note_from_client,${heading}\n${ROW},Short,Pays late`);
  expect(entry).toMatchObject({ staffNote: "Pays late", wanted: { contact: { note: "Short" } } });
  expect(entry.identity).toBe((await entryOf(`${HEAD},note\n${ROW},Short`)).identity);
  expect((await sheetOf(`name,phone,${heading}\nAnna,030 555,Pays late`)).customers[0].note).toBe("Pays late");
});

test("a staff note that is too long is a problem of its row", async () => {
  expect(await withColumns("Internal notes", "x".repeat(4001))).toBe("2 too_long");
});

test.each([
  ["Stylist Email", ["kim"], [null]],
  ["担当者メール", ["kim"], [null]],
  ["Referred by", ["kim", "zed"], [null, null]],
  ["Posti", ["kim", "kim"], [null, null]],
  ["Posti", ["a", "b"], ["a@example.com", "b@example.com"]],
])("whose addresses stand under %s: %j", async (heading, users, expected) => {
  const rows = users.map((user, n) => `Guest ${n},030 555 010${n},${user}@example.com`);
  const { customers } = await sheetOf([`Client,Mobile,${heading}`, ...rows].join("\n"));
  expect(customers.map(({ email }) => email)).toEqual(expected);
});

test.each([
  ["Anna=a,Anna S=a,Anna Sample (paid)=a", true],
  ["Tim=a,Tom=a,Bo=b", true],
  ["Anna=a,Tim=a,Tom=a,Bo=b,Cy=c", true],
  ["Anna=kim,Bo=kim,Cy=kim,Di=zed", false],
  ["Anna=kim,Bo=kim,Cy=zed,Di=zed,Ed=lu", false],
  [Array.from({ length: 20 }, (_, n) => `Guest ${n}=${n < 6 ? "kim" : n}`).join(), false],
])("the addresses of %s are the guests': %s", async (pairs, isTaken) => {
  const rows = pairs.split(",").map((pair) => `Haircut,2038-06-15,9:00,030 555,${pair.replace("=", ",")}@example.com`);
  const { entries } = await sheetOf(["service,date,time,phone,name,Posti", ...rows].join("\n"));
  expect(entries.map(({ wanted }) => wanted.contact.email !== null)).toEqual(rows.map(() => isTaken));
});

test.each([
  ["Date,Appt Date,Time", "2026-12-01,2038-06-15,9:00", USUAL],
  ["Date,Time,Appt Date,Appt Time", "2026-12-01,17:12,2038-06-15,9:00", USUAL],
  ["Date,Preferred date,Time", "2026-12-01,2038-06-15,9:00", "sheet_which_date"],
  ["Date,Booking Date,Time", "2026-12-01,2038-06-15,9:00", "sheet_which_date"],
  ["Date,Päivä,Time", "12/01/2026,06/15/2038,9:00", "sheet_which_date"],
  ["日時,予約日時", "2026/12/01 17:12,2038/06/15 9:00", "sheet_which_date"],
  ["Date,Booking Date,Time", "2038-06-15,2026-12-01,9:00", USUAL],
  ["Date,Pass ends,Time", "2038-06-15,2038-12-01,9:00", USUAL],
  ["Date,Follow-up,Time", "2026-06-15,2026-12-01,9:00", "Anna 2026-06-15T09:00"],
  ["Date,Time,AM/PM", "2038-06-15,2:00,PM", "Anna 2038-06-15T14:00"],
  ["Date,Time,AM/PM", "2038-06-15,14:00,PM", "Anna 2038-06-15T14:00"],
  ["Date,Time,AM/PM", "2038-06-15,12:15,p.m.", "Anna 2038-06-15T12:15"],
  ["Date,Time,AM/PM", "2038-06-15,9:00,AM", USUAL],
  ["Date,区分", "2038-06-15 2:00,午後", "Anna 2038-06-15T14:00"],
  ["Date,Time,AM/PM", "2038-06-15,2:00-3:00,PM", "Anna 2038-06-15T14:00 60"],
  ["Date,Time,AM/PM,End", "2038-06-15,11:30,AM,1:00", "Anna 2038-06-15T11:30 90"],
  ["Date,Time,AM/PM,End,AM/PM", "2038-06-15,11:30,PM,12:30,AM", "Anna 2038-06-15T23:30 60"],
])("the start from %s = %s", async (headings, cells, expected) => expect(await timed(headings, cells)).toBe(expected));

test.each([
  ...["Appt Status", "State", "Attendance", "Tila"].map((heading) => [heading, "Cancelled", ""]),
  ["状況", "キャンセル", ""],
  ["Statut", "Annulé", ""],
  ["Late Cancel", "Yes", ""],
  ["キャンセルフラグ", "1", ""],
  ["Cancelled By,Cancellation Reason", "Client,Ill", ""],
  ["Status,Booking Status", "Active,Cancelled", ""],
  ["Status,Booking Status", "Cancelled,Active", ""],
  ["Cancellation Reason", "Ill", "2 row_unknown"],
  ["Outcome", "Client cancelled", "2 row_unknown"],
  ["状況", "キャンセル待ち", "2 row_not_a_booking"],
  ["Late Cancel", "No", USUAL],
  ["State", "CA", USUAL],
  ["Status,状態", "Confirmed,新規", USUAL],
  ["Cancel link,Cancellation policy,Cancellation fee", "https://example.com/cancel,Yes,1", USUAL],
  ["キャンセル待ち,Cancellations,Membership,Card", "1,1,Cancelled,Expired", USUAL],
])("a status from %s = %s", async (headings, cells, expected) =>
  expect(await withColumns(headings, cells)).toBe(expected),
);

test("a cancellation is found late in a file, and the column's other words stop no row", async () => {
  const rows = Array.from(
    { length: 50 },
    (_, n) => `${ROW.replace("Anna", `Guest ${n}`)},${n < 49 ? "New" : "Cancelled"}`,
  );
  expect(await sheetOf([`${HEAD},State`, ...rows].join("\n"))).toMatchObject({ skipped: 1, problems: [] });
  const mapping = { statuses: { "Cancellation Reason: Moved": "confirmed" } };
  expect(await withColumns("Cancellation Reason", "Moved", { mapping })).toBe(USUAL);
});

test.each([
  ["Customer,First Name,Last Name", "10442,Ann,Sample"],
  ["Client,First Name,Last Name", "C-10442,Ann,Sample"],
  ["Customer,Client", "10442,Ann Sample"],
])("a customer's number is no name: %s", async (headings, cells) => {
  const file = `service,date,time,email,${headings}\nHaircut,2038-06-15,9:00,a@example.com,${cells}`;
  expect(await rowsOf(file)).toBe("Ann Sample 2038-06-15T09:00");
});

test("a row that the first release misread is known again", async () => {
  const released = (await entryOf(`${HEAD}\n${ROW.replace("Anna", "10442")}`)).identity;
  const file = `service,date,time,Customer,email,First Name,Last Name,AM/PM\n${ROW.replace("Anna", "10442")},Ann,Sample,PM`;
  expect((await entryOf(file)).firstIdentity).toBe(released);
});

test("a later row's other number goes into the customer's note", async () => {
  const rows = ["Ann,030 555 0101", "Ann,030-555-0101", "Ann,030 555 0102", "Tim,030 555 0103"];
  const { customers } = await sheetOf(["name,phone,email", ...rows.map((row) => `${row},a@example.com`)].join("\n"));
  expect(customers).toMatchObject([{ phone: "030 555 0101", note: "030 555 0102\nTim: 030 555 0103" }]);
});
