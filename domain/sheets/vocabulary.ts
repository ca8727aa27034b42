// Free of imports, so that the screen can share it.

/**
 * What a column can hold. A `host` is a `staff` that is passed over where nobody here has that name.
 * The guest can read a `note`, but not a `staffNote`. A `half` is AM or PM.
 */
export const COLUMNS = [
  "service",
  "date",
  "time",
  "half",
  "end",
  "endHalf",
  "endDate",
  "duration",
  "name",
  "firstName",
  "middleName",
  "lastName",
  "reading",
  "lastReading",
  "firstReading",
  "email",
  "phone",
  "note",
  "staffNote",
  "staff",
  "host",
  "status",
  "cancelled",
  "noShow",
  "attendees",
  "mode",
  "timezone",
  "offset",
  "guestZone",
  "locale",
  "reference",
] as const;
export type Column = (typeof COLUMNS)[number];

/** A row's cells by what they hold, without the empty ones. */
export type Cells = Partial<Record<Column, string>>;

export const CUSTOMER_COLUMNS: readonly Column[] = COLUMNS.slice(COLUMNS.indexOf("name"), COLUMNS.indexOf("note") + 1);

/** A file may have several columns of these. Of any other, one is read. */
export const REPEATABLE: readonly Column[] = [
  "name",
  "email",
  "phone",
  "note",
  "staffNote",
  "status",
  "cancelled",
  "noShow",
];

export const FILE_KINDS = ["bookings", "customers"] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FILE_FORMATS = ["csv", "xlsx", "ics"] as const;

export const ROW_STATUSES = ["confirmed", "pending", "visited", "no_show", "cancelled"] as const;
export type RowStatus = (typeof ROW_STATUSES)[number];

/** The words of a file that must name something here. */
export const VALUE_KINDS = ["services", "staff", "statuses"] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

/** A column's name in a spreadsheet: A for position 0, AA for 26. */
export const letterOf = (position: number): string =>
  (position < 26 ? "" : letterOf(Math.floor(position / 26) - 1)) + String.fromCharCode(65 + (position % 26));
