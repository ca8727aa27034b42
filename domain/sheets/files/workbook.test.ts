import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { dated, rowsOf, sheetOf, workbookOf } from "../testing/files.ts";

const HEAD = ["service", "date", "time", "name", "email"];
const rowOf = (date, time, name = "Anna") => ["Haircut", date, time, name, "a@example.com"];
const ROWS = [HEAD, rowOf("2038-06-15", "9:00")];
const USUAL = "Anna 2038-06-15T09:00";

test.each([
  [dated(50571), dated(0.375), false],
  [50571, 0.375, false],
  [dated(50571.37499999), null, false],
  [dated(49109), dated(0.375), true],
  [49109.375, null, true],
  [{ xml: 't="d"><v>2038-06-15T09:00:00</v>' }, null, false],
  [{ xml: 's="1"><f>A9+1</f><v>50571</v>' }, { xml: 't="inlineStr"><is><r><t>9:</t></r><r><t>00</t></r></is>' }, false],
])("a date and time: %j, %j, 1904: %s", async (date, time, is1904) =>
  expect(await rowsOf(workbookOf([{ rows: [HEAD, rowOf(date, time)] }], { is1904 }))).toBe(USUAL),
);

test("a quarter of a day is six o'clock, and a length may be formatted as a time", async () => {
  const rows = [
    [...HEAD, "duration"],
    [...rowOf(50571, 0.25), dated(1.5 / 24)],
  ];
  expect(await rowsOf(workbookOf([{ rows }]))).toBe("Anna 2038-06-15T06:00 90");
});

test("merged cells hold for each of their rows, and rows keep their numbers", async () => {
  const rows = [["June"], [], HEAD, rowOf(dated(50571), "9:00"), rowOf(null, "10:00", "Ben"), rowOf(null, "11:00")];
  expect(await rowsOf(workbookOf([{ rows, merges: ["A1:E1", "B4:B5"] }]))).toBe(
    `${USUAL}; Ben 2038-06-15T10:00; 6 required`,
  );
});

test("the only list among the sheets is read, and several are a question", async () => {
  const others = [
    { name: "Notes", rows: [["Read me"]] },
    { name: "Old", state: "hidden", rows: ROWS },
  ];
  const [june, july] = [
    { name: "June", rows: ROWS },
    { name: "July", rows: [HEAD, rowOf("2038-07-15", "9:00")] },
  ];
  expect(await sheetOf(workbookOf([...others, june]))).toMatchObject({ sheet: "June", sheets: ["Notes", "June"] });
  expect(await rowsOf(workbookOf([june, july]))).toBe("sheet_which_sheet");
  expect(await rowsOf(workbookOf([june, july]), { sheet: "July" })).toBe("Anna 2038-07-15T09:00");
  expect(await rowsOf(workbookOf([june]), { sheet: "May" })).toBe("sheet_which_sheet");
});

test("what is too large, damaged or no workbook is refused", async () => {
  const padded = workbookOf([{ rows: ROWS }], { more: { "xl/media/a.bin": " ".repeat(20 * 1024 * 1024) } });
  expect(await rowsOf(padded)).toBe("sheet_unpacked_too_large");
  expect(await rowsOf(workbookOf([{ rows: [...ROWS, Array(201).fill(1)] }]))).toBe("sheet_too_far");
  expect(await rowsOf(workbookOf([{ rows: [] }]))).toBe("sheet_empty");
  expect(await rowsOf(workbookOf([{ rows: ROWS }]).subarray(0, 900))).toBe("sheet_workbook");
  expect(await rowsOf(zipSync({ "a.txt": strToU8("a") }))).toBe("sheet_workbook");
});

test.each([0, 10])("a part that declares %i bytes and has more is not unpacked", async (size) => {
  const bytes = Buffer.from(workbookOf([{ rows: ROWS }]));
  // The archive's directory has each part's size 22 bytes before its name.
  bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/sharedStrings.xml") - 22);
  expect(await rowsOf(bytes)).toBe("sheet_workbook");
});
