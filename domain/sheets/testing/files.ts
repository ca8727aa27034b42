// Small files of each format, and what is read from them.
import { strToU8, zipSync } from "fflate";
import { describeIn } from "../../api/wording.ts";
import { catalogOf } from "../../catalog/catalog.ts";
import { isRefusal } from "../../core/refusal.ts";
import { aResource, aService } from "../../testing/catalog.ts";
import { openFile, readSheet } from "../sheet.ts";
import { letterOf } from "../vocabulary.ts";

export const catalog = catalogOf(
  1,
  [
    aService({ name: "Haircut" }),
    aService({ name: "カット", timezone: "Asia/Tokyo" }, 2),
    aService({ name: "Haircut Plus", timezone: "Europe/Berlin", staff: ["sam"] }, 3),
  ],
  [aResource("sam", { name: "Sam Host" })],
  [],
);

const NOW_MS = Date.parse("2027-01-01T00:00Z");

/** The sheet, or the reason why the file is refused. */
export async function sheetOf(file, options) {
  const opened = await openFile(typeof file === "string" ? strToU8(file) : file);
  const sheet = isRefusal(opened)
    ? opened
    : readSheet(opened, catalog, describeIn("en"), { nowMs: NOW_MS, ...options });
  return isRefusal(sheet) ? sheet.problems[0].reason : sheet;
}

/** Each booking's name, start in UTC and stated length, then each problem. */
export async function rowsOf(file, options) {
  const sheet = await sheetOf(file, options);
  if (typeof sheet === "string") return sheet;
  const entries = sheet.entries.map(({ wanted: { contact, startsAtMs, durationMinutes = "" } }) =>
    `${contact.name} ${new Date(startsAtMs).toISOString().slice(0, 16)} ${durationMinutes}`.trim(),
  );
  return [...entries, ...sheet.problems.map(({ row, reason }) => `${row} ${reason}`)].join("; ");
}

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const linksTo = (links) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links
    .map(([kind, target], index) => `<Relationship Id="rId${index}" Type="${RELATED}/${kind}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** A number that is formatted as a date or a time. */
export const dated = (serial) => ({ xml: `s="1"><v>${serial}</v>` });

/** Each sheet is `{ name, rows, merges, state }`. Text is shared; `{ xml }` is the rest of a cell's element. */
export function workbookOf(sheets, { is1904 = false, more = {} } = {}) {
  const strings = [];
  const contentOf = (value) =>
    value.xml ?? (typeof value === "number" ? `><v>${value}</v>` : `t="s"><v>${strings.push(value) - 1}</v>`);
  const rowOf = (row, y) =>
    `<row r="${y + 1}">${row.map((value, x) => (value === null ? "" : `<c r="${letterOf(x)}${y + 1}" ${contentOf(value)}</c>`)).join("")}</row>`;
  const pages = sheets.map(({ rows, merges = [] }, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet xmlns="${MAIN}"><sheetData>${rows.map(rowOf).join("")}</sheetData><mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells></worksheet>`,
  ]);
  const listed = sheets.map(
    ({ name = "Sheet", state = "visible" }, index) =>
      `<sheet name="${name}" state="${state}" sheetId="${index + 1}" r:id="rId${index}"/>`,
  );
  const parts = {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": linksTo([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATED}"><workbookPr date1904="${is1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": linksTo([
      ...pages.map(([path]) => ["worksheet", `/${path}`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t>${text}</t><rPh><t>ヨミ</t></rPh></si>`).join("")}</sst>`,
    ...Object.fromEntries(pages),
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
