import { expect, test } from "vitest";
import { rowsOf, sheetOf } from "./testing/files.ts";

const ANNA = "ATTENDEE;CN=Anna:mailto:a@example.com";
const START = "DTSTART:20380615T120000Z";
const BERLIN = "DTSTART;TZID=Europe/Berlin:20381023T100000";
const event = (...lines) => ["BEGIN:VEVENT", ...lines, "END:VEVENT"];
const haircut = (...lines) => event("UID:1", "SUMMARY:Haircut", ANNA, ...lines);
const calendar = (...parts) => ["BEGIN:VCALENDAR", "VERSION:2.0", ...parts.flat(), "END:VCALENDAR", ""].join("\r\n");
const OWN_ZONE =
  "BEGIN:VTIMEZONE TZID:Ours BEGIN:STANDARD DTSTART:19700101T000000 TZOFFSETFROM:+0530 TZOFFSETTO:+0530 END:STANDARD END:VTIMEZONE".split(
    " ",
  );

test.each([
  [[START, "DTEND:20380615T124500Z"], [], "Anna 2038-06-15T12:00 45"],
  [[BERLIN, "DURATION:PT1H30M"], [], "Anna 2038-10-23T08:00 90"],
  [["DTSTART;TZID=Ours:20380615T120000"], OWN_ZONE, "Anna 2038-06-15T06:30"],
  [["DTSTART;TZID=Tokyo Standard Time:20380615T120000"], [], "Anna 2038-06-15T03:00"],
  [["DTSTART:20380615T120000"], ["X-WR-TIMEZONE:Asia/Tokyo"], "Anna 2038-06-15T03:00"],
  [["DTSTART:20380615T120000"], [], "Anna 2038-06-15T12:00"],
  [["DTSTART;TZID=Nowhere:20380615T120000"], [], "1 bad_zone"],
  [["DTSTART;VALUE=DATE:20380615"], [], "1 row_all_day"],
  [["DTSTART:soon"], [], "1 row_bad_event"],
  [[START, "STATUS:CANCELLED"], [], ""],
  [[START], ["METHOD:CANCEL"], ""],
  [[START, "RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"], [], "1 row_odd_repeat"],
  [[START, "RRULE:FREQ=SECONDLY"], [], "1 row_odd_repeat"],
])("%j", async (lines, before, expected) => expect(await rowsOf(calendar(before, haircut(...lines)))).toBe(expected));

test("a series keeps its wall time, without the dates that were taken out, moved or cancelled", async () => {
  const file = calendar(
    haircut("RECURRENCE-ID:20381113T090000Z", "DTSTART:20381114T120000Z"),
    haircut(BERLIN, "RRULE:FREQ=WEEKLY;UNTIL=20381127T090000Z", "EXDATE;TZID=Europe/Berlin:20381030T100000"),
    haircut("RECURRENCE-ID;TZID=Europe/Berlin:20381120T100000", "DTSTART:20381120T090000Z", "STATUS:CANCELLED"),
  );
  expect(await rowsOf(file)).toBe(
    "Anna 2038-11-14T12:00; Anna 2038-10-23T08:00; Anna 2038-11-06T09:00; Anna 2038-11-27T09:00",
  );
});

test("a series without an end is followed for a year", async () => {
  expect((await sheetOf(calendar(haircut(START, "RRULE:FREQ=WEEKLY")))).entries).toHaveLength(53);
  expect(await sheetOf(calendar(haircut(START, "RRULE:FREQ=DAILY;COUNT=99999")))).toBe("sheet_too_long");
});

test("the guests are those invited, not the owner, a room or someone who declined", async () => {
  const owner = ["ORGANIZER:mailto:owner@example.com", "ATTENDEE;CN=Owner:mailto:owner@example.com"];
  const others = ["ATTENDEE;CUTYPE=ROOM:mailto:room@example.com", "ATTENDEE;PARTSTAT=DECLINED:mailto:c@example.com"];
  expect(await rowsOf(calendar(haircut(START, ...owner, ...others, "ATTENDEE:mailto:b@example.com")))).toBe(
    "Anna 2038-06-15T12:00; b@example.com 2038-06-15T12:00",
  );
  const invited = event(START, "SUMMARY:Haircut", "ORGANIZER;CN=Ben:mailto:b@example.com", owner[1]);
  expect(await rowsOf(calendar("X-WR-CALNAME:owner@example.com", invited))).toBe("Ben 2038-06-15T12:00");
});

test("without attendees, the title names the service and the guest", async () => {
  const titles = ["Haircut Plus – Anna Sample", "Ben Sample (haircut)", "見本様 カット", "Haircutter's fair"];
  const events = titles.map((title) => event(START, `SUMMARY:${title}`, "DESCRIPTION:Phone: 030 555 0101\\nShort"));
  const { entries, problems } = await sheetOf(calendar(...events));
  expect(entries.map(({ service, wanted }) => [service.id, wanted.contact.name, wanted.contact.phone])).toEqual([
    [3, "Anna Sample", "030 555 0101"],
    [1, "Ben Sample", "030 555 0101"],
    [2, "見本", "030 555 0101"],
  ]);
  expect(problems[0].detail).toMatch(/^Haircutter's fair, 2038-06-15: /);
  expect(await rowsOf(calendar(event(START, "SUMMARY:Canceled: Haircut", ANNA)))).toBe("");
  expect(await rowsOf(calendar(event(START, "SUMMARY:Anna")), { service: "visit-1" })).toBe("Anna 2038-06-15T12:00");
});

test("a line may be folded inside a character, and a damaged file is named as a calendar", async () => {
  const bytes = Buffer.from(calendar(event(START, "SUMMARY:Haircut: 見本")));
  const at = bytes.indexOf("見") + 1;
  expect(await rowsOf(Buffer.concat([bytes.subarray(0, at), Buffer.from("\r\n "), bytes.subarray(at)]))).toBe(
    "見本 2038-06-15T12:00",
  );
  expect(await rowsOf(bytes.subarray(0, -20))).toBe("sheet_bad_calendar");
  expect(await rowsOf(calendar())).toBe("sheet_no_events");
});

const titled = (title, ...lines) => event(START, `SUMMARY:${title}`, ...lines);

test("a description is for staff, and an attendee who works here is no guest", async () => {
  const file = calendar(
    titled("Haircut Plus - Ann Sample", "ATTENDEE;CN=Sam Host:mailto:sam@example.com", "DESCRIPTION:Pays late"),
    titled("Haircut - Bob Sample", "ATTENDEE:mailto:kim@example.com"),
    titled("Haircut - Cy Sample", "ATTENDEE:mailto:kim@example.com"),
    titled("Haircut - Di Sample", "ATTENDEE:mailto:di@example.com"),
  );
  expect((await sheetOf(file)).entries).toMatchObject([
    { staffNote: "Pays late", wanted: { staff: "sam", contact: { name: "Ann Sample", email: null, note: null } } },
    { wanted: { contact: { name: "Bob Sample", email: null } } },
    { wanted: { contact: { name: "Cy Sample", email: null } } },
    { wanted: { contact: { name: "Di Sample", email: "di@example.com" } } },
  ]);
});

test.each([
  ["Haircut Cy Sample (cancelled)", ""],
  ["Haircut Cy Sample - CANCELED by client", ""],
  ["カット 見本様 キャンセル", ""],
  ["カット 見本様 キャンセル待ち", "1 row_not_a_booking"],
  ["Haircut Cy Sample (not cancelled)", "1 row_unknown"],
  ["Haircut Cy Sample for the cancelled one", "1 row_unknown"],
  ["[Cancelled] Haircut Anna", ""],
  ["Cancelled - Haircut Anna", ""],
  ["Haircut (cancelled) Anna", ""],
  ["Haircut - Anna - no-show", ""],
  ["【キャンセル】カット 見本様", ""],
  ["カット 見本様キャンセル", ""],
  ["Haircut - Anna (no-show fee due)", "1 row_unknown"],
  ["Haircut - Anna (last one cancelled)", "1 row_unknown"],
  ["Haircut - Anna (last one: cancelled)", "1 row_unknown"],
  ["Haircut - Anna - last time no-show", "1 row_unknown"],
  ["Haircut - Anna - cancelled?", "1 row_unknown"],
  ["Haircut - Anna https://example.com/a cancelled", "1 row_unknown"],
  ["Cancelled last week: Haircut - Anna", "1 row_unknown"],
  ["No-show fee due: Haircut - Anna", "1 row_unknown"],
  ["カット 見本様 前回キャンセル", "1 row_unknown"],
  ["カット 見本様 前回無断キャンセル", "1 row_unknown"],
])("the title %s", async (title, expected) => expect(await rowsOf(calendar(titled(title)))).toBe(expected));

test.each(["Haircut - Anna (no-show fee due)", "Haircut - Anna (last one cancelled)"])(
  "%s is booked once answered",
  async (title) => {
    const mapping = { statuses: { [title]: "confirmed" } };
    expect(await rowsOf(calendar(titled(title, ANNA)), { mapping })).toBe("Anna 2038-06-15T12:00");
  },
);

test.each([
  "Haircut - Anna (no-show)",
  "No show: Haircut - Anna",
  "Haircut - Anna - NOSHOW",
  "カット Anna 無断キャンセル",
])("%s is kept as a no-show", async (title) => {
  const { entries } = await sheetOf(calendar(event("DTSTART:20260615T120000Z", `SUMMARY:${title}`)));
  expect(entries).toMatchObject([{ isNoShow: true, wanted: { contact: { name: "Anna" } } }]);
});

test.each([
  ["2038-06-11 12:00", null],
  ["2038-06-11T12:00", null],
  ["11.06.2038 12.00", null],
  ["11.06.38 12.00", null],
  ["06/11/2038 2pm", null],
  ["11.06. 12.00-13.00", null],
  ["11.06.2038-12.06.2038", null],
  ["09.00 - 10.00", null],
  ["20380611 1200", null],
  ["#20380611042", null],
  ["Order 2038 0611 042", null],
  ["invoice no. 2038-0611042", null],
  ["INV-20380611042", null],
  ["Rechnungsnr. 20380611042", null],
  ["予約番号:20380611042", null],
  ["2038-06-11 12:00 0171 234567", "0171 234567"],
  ["0171 234567 11.06.2038", "0171 234567"],
  ["0171 234567 12:00", "0171 234567"],
  ["0171 234567 12.00", "0171 234567"],
  ["#20380611042 0171 234567", "0171 234567"],
  ["phone # 0171 234567", "0171 234567"],
  ["Tel. Nr. 0171 234567", "0171 234567"],
  ["電話番号:0171 234567", "0171 234567"],
  ["TEL0171 234567", "0171 234567"],
  ["06.12.10.20.30", "06.12.10.20.30"],
  ["030 12-10-20", "030 12-10-20"],
  ["+32 471 12.10.20", "+32 471 12.10.20"],
  ["512.555.0101", "512.555.0101"],
  ["0171/234567", "0171/234567"],
  ["03-1234-5678", "03-1234-5678"],
])("the phone number in Anna %s", async (text, phone) =>
  expect((await sheetOf(calendar(titled(`Haircut - Anna ${text}`)))).entries[0].wanted.contact.phone).toBe(phone),
);

test.each([
  [["Anna Sample", "Anna", "Anna Sample (paid)", "Anna S", "A. Sample", "Anna Smaple"], "a@example.com"],
  [["Anna - paid", "Anna Sample", "Anna S - late"], "a@example.com"],
  [["見本様", "見本花子様", "見本 花子"], "a@example.com"],
  [["Anna", "Anna Sample", "Anna Other"], null],
  [["Anna S", "Anna B"], null],
  [["New - Anna", "New - Ben"], null],
])("the address beside %j", async (names, email) => {
  const { entries } = await sheetOf(
    calendar(...names.map((name) => titled(`Haircut - ${name}`, "ATTENDEE:mailto:a@example.com"))),
  );
  expect(entries.map(({ wanted }) => wanted.contact.email)).toEqual(names.map(() => email));
});

test.each([
  ["Haircut Bob Sample 0171 234567", { name: "Bob Sample", phone: "0171 234567" }],
  ["Bob Sample (tel. +49 171 234567) - Haircut", { name: "Bob Sample", phone: "+49 171 234567" }],
  ["Haircut: Bob Sample (512) 555-0101", { name: "Bob Sample", phone: "(512) 555-0101" }],
  ["カット 見本様 090-0000-0001", { name: "見本", phone: "090-0000-0001" }],
  ["Haircut Bob Sample <b@example.com>", { name: "Bob Sample", email: "b@example.com" }],
  ["Haircut Bob Sample 15.06.2038", { phone: null }],
])("the guest in %s", async (title, contact) =>
  expect((await sheetOf(calendar(titled(title)))).entries[0].wanted.contact).toMatchObject(contact),
);

test("a member of the team is known by their address, under any name", async () => {
  const file = calendar(titled("Haircut - Ann Sample", "ATTENDEE;CN=Kimmy:mailto:kim@example.com"));
  expect(await rowsOf(file)).toBe("Kimmy 2038-06-15T12:00");
  expect(await rowsOf(file, { teamAddresses: ["Kim@example.com"] })).toBe("Ann Sample 2038-06-15T12:00");
});

test("two events at one time that name nobody are two bookings", async () => {
  const file = calendar(...["Ann", "Bob"].map((name) => titled("Haircut", `UID:${name}`, `DESCRIPTION:For ${name}`)));
  expect((await sheetOf(file)).entries.map(({ staffNote }) => staffNote)).toEqual(["For Ann", "For Bob"]);
});
