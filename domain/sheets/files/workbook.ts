import { unzipSync } from "fflate";
import type { CellValue, Sheet } from "hucre";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { DAY_MS, isoOf } from "../../core/time/days.ts";
import { startsWith } from "../decode.ts";
import { unguard } from "../guard.ts";
import { SHEET_LIMITS } from "../limits.ts";
import { letterOf } from "../vocabulary.ts";
import { trimmed } from "./csv.ts";
import { EMPTY, type Grid, knownIn, LEAST_KNOWN, topOf } from "./grid.ts";

export interface NamedGrid extends Grid {
  name: string;
}

const ZIP = [0x50, 0x4b, 3, 4];
const DEFLATED = 8;
const DAYS_1900_TO_1904 = 1462;
/** A time of day is stored as a moment of the workbook's first day. */
const FIRST_REAL_DATE_MS = Date.UTC(1905, 0);
const LAST_REAL_DATE_MS = Date.UTC(9999, 0);
/** A value this near to where reading stops suggests that more follow. */
const EDGE = { rows: 100, columns: 1 };

const UNREADABLE = refuse("invalid_input", "sheet_workbook");
const { unpackedMegabytes, workbookRows, workbookColumns, sheets: mostSheets } = SHEET_LIMITS;
const TOO_LARGE = refuse("too_large", "sheet_unpacked_too_large", { values: { limit: unpackedMegabytes } });
const TOO_FAR = refuse("too_large", "sheet_too_far", {
  values: { rows: SHEET_LIMITS.rows, columns: workbookColumns, sheets: mostSheets },
});

/** By what the archive declares, without unpacking. The reader stops a part that outgrows its declared size. */
function checkSize(bytes: Uint8Array): Refusal | null {
  let total = 0;
  let isUndeclared = false;
  unzipSync(bytes, {
    filter: ({ name, originalSize, compression }) => {
      total += originalSize;
      isUndeclared ||= originalSize === 0 && compression === DEFLATED && !name.endsWith("/");
      return false;
    },
  });
  if (total > unpackedMegabytes * 1024 * 1024) return TOO_LARGE;
  return isUndeclared ? UNREADABLE : null;
}

/** The library gives a wall time as that instant in UTC. */
function textOfMoment(moment: Date): string {
  const wallMs = Math.round(moment.getTime() / 1000) * 1000;
  if (!(Math.abs(wallMs) < LAST_REAL_DATE_MS)) return "#NUM!";
  const [date = "", seconds = ""] = isoOf(wallMs).split(/[T.]/);
  const time = seconds.replace(/:00$/, "");
  if (wallMs < FIRST_REAL_DATE_MS) return time;
  return wallMs % DAY_MS === 0 ? date : `${date} ${time}`;
}

function textOf(value: CellValue): string {
  if (value instanceof Date) return textOfMoment(value);
  // With few decimals, a fraction of a day would pass for a time with a dot.
  if (typeof value === "number" && value > 0 && value < 1) return value.toFixed(8);
  return unguard(trimmed(String(value ?? "")));
}

function gridOf({ name, rows: cells, merges = [] }: Sheet, serialOffset: number): NamedGrid | Refusal {
  // Cells that are merged down a column say the same of each of their rows.
  for (const { startRow, endRow, startCol } of merges) {
    const value = cells[startRow]?.[startCol] ?? null;
    if (value !== null) for (const below of cells.slice(startRow + 1, endRow + 1)) below[startCol] = value;
  }
  const rows = cells.flatMap((given, index) => {
    const values = given.slice(0, given.findLastIndex((value) => value !== null) + 1).map(textOf);
    return values.some(Boolean) ? [{ row: index + 1, values }] : [];
  });
  const isAtEdge = rows.some(({ row, values }) => row > workbookRows - EDGE.rows || values.length > workbookColumns);
  return isAtEdge ? TOO_FAR : { name, rows, serialOffset };
}

export const isWorkbook = (bytes: Uint8Array): boolean => startsWith(bytes, ZIP);

/** The sheets that are not hidden or empty. */
export async function readWorkbook(bytes: Uint8Array): Promise<NamedGrid[] | Refusal> {
  const { readXlsx } = await import("./xlsx-reader.ts");
  try {
    const refusal = checkSize(bytes);
    if (refusal) return refusal;
    let count = 0;
    const { sheets, dateSystem } = await readXlsx(bytes, {
      sheets: ({ hidden, veryHidden }) => !hidden && !veryHidden && ++count <= mostSheets,
      range: `A1:${letterOf(workbookColumns - 1 + EDGE.columns)}${workbookRows}`,
    });
    if (count > mostSheets) return TOO_FAR;
    const grids = sheets.map((sheet) => gridOf(sheet, dateSystem === "1904" ? DAYS_1900_TO_1904 : 0));
    return grids.find(isRefusal) ?? grids.flatMap((grid) => (isRefusal(grid) || grid.rows.length === 0 ? [] : grid));
  } catch {
    return UNREADABLE;
  }
}

/** The one that was asked for, or the only one that looks like a list. */
export function chooseSheet(sheets: readonly NamedGrid[], wanted: string | undefined): NamedGrid | Refusal {
  if (sheets.length === 0) return EMPTY;
  const lists = sheets.filter(({ rows }) => topOf(rows).some((row) => knownIn(row) > LEAST_KNOWN));
  const unasked = lists.length > 0 ? lists : sheets;
  const [only, other] = wanted === undefined ? unasked : sheets.filter(({ name }) => name.trim() === wanted);
  const values = { sheets: sheets.map(({ name }) => name).join(", ") };
  return only && !other ? only : refuse("invalid_input", "sheet_which_sheet", { field: "sheet", values });
}
