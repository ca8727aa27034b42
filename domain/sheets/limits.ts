/** Free of imports, so that the screen can share it. */
export const SHEET_LIMITS = {
  megabytes: 5,
  bytes: 5 * 1024 * 1024,
  rows: 20_000,
  /** A workbook is a zip file. Reading it takes some five times this, of the 128 MB that a Worker has. */
  unpackedMegabytes: 20,
  /** How far a workbook's sheet is read, empty rows and columns included. */
  workbookRows: 25_000,
  workbookColumns: 200,
  sheets: 100,
  /** Headings are looked for this far down. */
  headingRow: 100,
  /** Of each kind: services, people and statuses. */
  mappedValues: 1000,
  mappingBytes: 256 * 1024,
  /** How far a calendar's event that repeats for ever is followed. */
  repeatDays: 366,
  /** Few enough for a Worker's calls in one request, and for an answer within seconds. */
  stepRows: 200,
} as const;

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "macintosh",
  "shift_jis",
  "euc-jp",
  "euc-kr",
  "gb18030",
  "big5",
] as const;
export type Encoding = (typeof ENCODINGS)[number];
