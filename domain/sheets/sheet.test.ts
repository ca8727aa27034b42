import { describe, expect, test } from "vitest";
import { describeIn } from "../api/wording.ts";
import { catalogOf } from "../catalog/catalog.ts";
import { isRefusal } from "../core/refusal.ts";
import { aService } from "../testing/catalog.ts";
import { guard, unguard } from "./guard.ts";
import { readSheet } from "./sheet.ts";
import { readCount } from "./values.ts";

const catalog = catalogOf(
  1,
  [aService({ name: "Visit" }), aService({ name: "Berlin", timezone: "Europe/Berlin" }, 2)],
  [],
  [],
);
const HEAD = "service,date,time,name,email";
const line = ({ service = "Visit", date = "2038-06-15", time = "9:00", name = "Sample" } = {}) =>
  `${service},"${date}","${time}",${name},a@example.com`;

/** Each row's name and start, then each problem; or the reason why the file is refused. */
function read(file, options) {
  const sheet = readSheet(typeof file === "string" ? Buffer.from(file) : file, catalog, describeIn("en"), options);
  if (isRefusal(sheet)) return sheet.problems[0].reason;
  const entries = sheet.entries.map(
    ({ wanted }) => `${wanted.contact.name} ${new Date(wanted.startsAtMs).toISOString().slice(0, 16)}`,
  );
  return [...entries, ...sheet.problems.map(({ row, reason }) => `${row} ${reason}`)].join("; ");
}
const readOne = (cells, options) => read(`${HEAD}\n${line(cells)}`, options);
const USUAL = "Sample 2038-06-15T09:00";

describe("dates", () => {
  test.each(
    "15.06.2038|15.6.38|6/15/2038|2038/6/15|20380615|15-Jun-38|15JUN2038|June 15, 2038|Tuesday, 15th June 2038|Di., 15. Juni 2038|2038年6月15日(火)|令和20年6月15日|２０３８／６／１５|50571|50571.375|2038-06-15 00:00:00|2038-06-15T00:00:00Z|6/15/2038 12:00:00 AM".split(
      "|",
    ),
  )("%s", (date) => expect(readOne({ date })).toBe(USUAL));

  test.each(["2038-02-30", "June 2038", "2038-15-06", "15.06.238", "soon"])("%s is a problem", (date) =>
    expect(readOne({ date })).toBe("2 row_bad_date"),
  );

  test("the order comes from the whole file, or is asked for", () => {
    const file = (...dates) => [HEAD, ...dates.map((date) => line({ date }))].join("\n");
    expect(read(file("06/07/2038", "13/07/2038"))).toContain("2038-07-06");
    expect(read(file("06/07/2038", "07/13/2038"))).toContain("2038-06-07");
    expect(read(file("06.07.2038"))).toBe("sheet_date_order");
    expect(read(file("06/07/2038", "13/07/2038", "07/13/2038"))).toBe("sheet_date_order");
    expect(read(file("13/07/2038"), { dateOrder: "mdy" })).toBe("2 row_other_order");
  });
});

describe("times", () => {
  test.each(
    Object.entries({
      "09:00:00": "09:00",
      "9.30": "09:30",
      "2:00 PM": "14:00",
      "9am": "09:00",
      "12:15 a.m.": "00:15",
      "12 pm": "12:00",
      "14時30分": "14:30",
      午後2時半: "14:30",
      "１４：３０": "14:30",
      "14h30": "14:30",
      "14:30 Uhr": "14:30",
      "0930": "09:30",
      "0.375": "09:00",
      "9:00-10:00": "09:00",
      "09:00+02:00": "07:00",
    }),
  )("%s", (time, expected) => expect(readOne({ time })).toBe(`Sample 2038-06-15T${expected}`));

  test.each(["25:00", "9.5", "9:60", "9:00:30", "14:00 am", "2-3 pm"])("%s is a problem", (time) =>
    expect(readOne({ time })).toBe("2 row_bad_time"),
  );

  test("a change of the clocks is never guessed at", () => {
    expect(readOne({ service: "Berlin", date: "2038-03-28", time: "02:30" })).toBe("2 row_no_such_time");
    expect(readOne({ service: "Berlin", date: "2038-10-31", time: "02:30" })).toBe("2 row_repeated_time");
    expect(readOne({ service: "Berlin", date: "2038-10-31", time: "02:30+01:00" })).toBe("Sample 2038-10-31T01:30");
  });

  test("a zone column overrules the service's", () => {
    expect(read(`${HEAD},Time Zone\n${line()},Asia/Tokyo\n${line()},CST`)).toBe("Sample 2038-06-15T00:00; 3 bad_zone");
  });

  test("a zone column may have another name of the service's zone, but no abbreviation", () => {
    const tokyo = catalogOf(1, [aService({ name: "Visit", timezone: "Asia/Tokyo" })], [], []);
    const chicago = catalogOf(1, [aService({ name: "Visit", timezone: "America/Chicago" })], [], []);
    const readIn = (where, zone) =>
      readSheet(Buffer.from(`${HEAD},Time Zone\n${line()},${zone}`), where, describeIn("en"));
    expect(readIn(tokyo, "Japan").entries[0].wanted.startsAtMs).toBe(Date.parse("2038-06-15T00:00Z"));
    expect(readIn(chicago, "CST").problems).toMatchObject([{ reason: "bad_zone" }]);
  });
});

describe("encodings", () => {
  const file = (name) => `${HEAD}\r\n${line({ name })}\r\n`;
  const raw = (name) => Buffer.from(file(name), "latin1");
  test.each([
    ["見本", Buffer.from(`\uFEFF${file("見本")}`)],
    ["見本", Buffer.from(`\uFEFF${file("見本")}`, "utf16le")],
    ["見本", Buffer.from(file("見本"), "utf16le").swap16()],
    ["見本", raw("\x8c\xa9\x96\x7b")],
    ["Müller", raw("Müller")],
    ["Hélène O’Brien", raw("Hélène O\x92Brien")],
  ])("%s", (name, bytes) => expect(read(bytes)).toBe(`${name} 2038-06-15T09:00`));

  test("another code page is asked about", () => {
    const cyrillic = raw("\xcf\xf0\xe8\xec\xe5\xf0");
    expect(read(cyrillic)).toBe("sheet_encoding_unclear");
    expect(read(cyrillic, { encoding: "windows-1251" })).toContain("Пример");
    expect(read(raw("M\x9fller"))).toBe("sheet_encoding_unclear");
  });
});

describe("layout", () => {
  test.each([
    `${HEAD}\r${line()}\r`,
    `${HEAD}\n${line()}\r\n${HEAD}\n`,
    " E-Mail \tFULL NAME\tStart time\tDate\tService\na@example.com\tSample\t9:00\t2038-06-15\tvisit-1",
    "メニュー;予約日時;お名前;メールアドレス\nVISIT;2038/6/15 9:00;Sample;a@example.com",
  ])("%j", (file) => expect(read(file)).toBe(USUAL));

  test("rows are numbered as a spreadsheet shows them", () => {
    const file = `sep=,\nJune\n\n${HEAD},note\n${line()},"one\ntwo"\n,,,\n${line({ time: "x" })}\n${line()},a,b`;
    expect(read(file)).toBe(`${USUAL}; 6 row_bad_time; 7 row_too_wide`);
  });

  test.each([
    ["", "sheet_empty"],
    ["PK\x03\x04", "sheet_workbook"],
    ["\0\0\0\0", "sheet_binary"],
    ["service,date,name,email\nVisit,2038-06-15,Sample,a@example.com", "sheet_columns_missing"],
    [`${HEAD},Date`, "sheet_column_twice"],
    [`${HEAD},note\n${line()},"open\n${line()}`, "sheet_open_quote"],
    [HEAD + "\nx".repeat(20_001), "sheet_too_long"],
  ])("refusal %#", (file, reason) => expect(read(file)).toBe(reason));
});

test.each(["=1+1", "+49 30 1", "-1", "@a", "'=1", "''+1", "0301234", "000123E45678"])(
  "%s is guarded, and comes back",
  (text) => {
    expect([guard(text), unguard(guard(text))]).toEqual([`'${text}`, text]);
  },
);

test("a count in scientific notation is whole or refused", () => {
  expect(["2.00E+00", "1.2E+01", "1.50E+00", "1.5"].map(readCount)).toEqual([2, 12, null, null]);
});
