import type { DateOrder, Encoding } from "../../../../domain/sheets/limits.ts";

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const en = {
  intro: "Move bookings in and out as CSV files.",

  importTitle: "Import",
  importIntro:
    "Bring bookings over from a spreadsheet. You see a preview first. Guests get no mail, and importing a file again creates nothing twice.",
  file: "CSV file",
  fileHint: (megabytes: number): string =>
    `With the columns service, date, time, name and email. Up to ${megabytes} MB.`,
  tooLarge: (megabytes: number): string =>
    `The file may be at most ${megabytes} MB. Split it, and import the parts one by one.`,
  unreadable: "The file could not be opened. Choose it again.",

  dateOrder: "Which comes first in this file’s dates?",
  dateOrderHint: "Some of them can be read both ways.",
  dateOrders: { dmy: "The day: 06/07 is 6 July", mdy: "The month: 06/07 is June 7" } satisfies Record<
    DateOrder,
    string
  >,
  encoding: "Encoding",
  encodingHint: "Change this if the names in the preview look wrong.",
  chooseEncoding: "Choose an encoding",
  encodings: {
    "utf-8": "Unicode (UTF-8)",
    "utf-16le": "Unicode (UTF-16 LE)",
    "utf-16be": "Unicode (UTF-16 BE)",
    "windows-1252": "Western European (Windows)",
    "windows-1250": "Central European (Windows)",
    "windows-1251": "Cyrillic (Windows)",
    macintosh: "Western European (Mac)",
    shift_jis: "Japanese (Shift_JIS)",
    "euc-jp": "Japanese (EUC-JP)",
    "euc-kr": "Korean",
    gb18030: "Simplified Chinese",
    big5: "Traditional Chinese",
  } satisfies Record<Encoding, string>,

  checking: "Checking the file…",
  importing: "Importing…",
  progress: (done: number, total: number): string => `${done.toLocaleString("en")} of ${counted(total, "row")}`,
  interrupted: "The import stopped partway. Trying again is safe: rows that are in already are skipped.",
  ready: "Ready to import",
  imported: "Imported",
  skipped: "Skipped",
  withProblems: "With problems",
  skippedNote: "Skipped rows are here already, repeat an earlier row, or are cancelled, rejected or expired.",
  ignored: (headings: string[]): string => `These columns are not imported: ${headings.join(", ")}.`,
  nothing: "There is nothing new to import in this file.",
  start: (count: number): string => `Import ${counted(count, "booking")}`,
  done: (count: number): string => `Imported ${counted(count, "booking")}.`,
  seeBookings: "See the bookings",

  problems: "Rows with problems",
  problemsNote: "These are left out. Mend them and import the whole file again.",
  showAll: (count: number): string => `Show all ${counted(count, "problem")}`,
  sample: "The first rows, as they were read",
  row: (row: number): string => `Row ${row}`,

  exportTitle: "Export",
  exportIntro: "A CSV file for Excel and other spreadsheets. Dates and times are in each service’s own zone.",
  download: "Download CSV",
};
