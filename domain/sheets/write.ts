import Papa from "papaparse";
import { type Statement, statementOf } from "../booking/pricing/statement.ts";
import type { Booking } from "../booking/state/booking.ts";
import { decimalOf } from "../core/money.ts";
import { dateOfDay, timeOfMinute } from "../core/time/days.ts";
import { offsetTextAt } from "../core/time/offsets.ts";
import { wallTimeOf } from "../core/time/zones.ts";
import { durationOf } from "../schedule/placement.ts";
import { guard } from "./guard.ts";

const wallStartOf = ({ serviceTimezone, place }: Booking): ReturnType<typeof wallTimeOf> =>
  wallTimeOf(serviceTimezone, place.startsAtMs);

export function wallClockOf(zone: string, instantMs: number | null = null): string | null {
  if (instantMs === null) return null;
  const { day, minute } = wallTimeOf(zone, instantMs);
  return `${dateOfDay(day)} ${timeOfMinute(Math.floor(minute))}`;
}

/** Each heading, and how to read its cell. */
export type Columns<Row> = Record<string, (row: Row) => string | number | null | undefined>;

const sumOf =
  (read: (statement: Statement) => number) =>
  (booking: Booking): string | undefined =>
    booking.price && decimalOf(read(statementOf(booking)), booking.price.currency);

export const BOOKING_COLUMNS: Columns<Booking> = {
  reference: ({ reference }) => reference,
  service: ({ service }) => service,
  status: ({ status }) => status,
  date: (booking) => dateOfDay(wallStartOf(booking).day),
  time: (booking) => timeOfMinute(wallStartOf(booking).minute),
  timezone: ({ serviceTimezone }) => serviceTimezone,
  duration: ({ place }) => durationOf(place),
  attendees: ({ place }) => place.attendees,
  name: ({ contact }) => contact?.name,
  email: ({ contact }) => contact?.email,
  phone: ({ contact }) => contact?.phone,
  note: ({ contact }) => contact?.note,
  staff: ({ place }) => place.staff,
  mode: ({ mode }) => mode,
  utc_offset: ({ serviceTimezone, place }) => offsetTextAt(serviceTimezone, place.startsAtMs),
  guest_timezone: ({ timezone }) => timezone,
  locale: ({ locale }) => locale,
  total: ({ price }) => price && decimalOf(price.totalMinor, price.currency),
  currency: ({ price }) => price?.currency,
  paid: sumOf(({ paidMinor }) => paidMinor),
  add_ons: ({ price }) => price?.addOns.map(({ name, quantity }) => `${name} × ${quantity}`).join("\n"),
  series: ({ series }) => series?.id,
  checked_in_at: ({ serviceTimezone, checkedInAtMs }) => wallClockOf(serviceTimezone, checkedInAtMs),
  // One column for all, since questions differ between services and over time, and a label could pass for a heading.
  answers: ({ contact }) => contact?.answers?.map(({ label, value }) => `${label}: ${value}`).join("\n"),
  owed: sumOf(({ owedMinor }) => owedMinor),
  // Two columns, since a cell that starts with a minus sign is guarded and would not add up.
  to_pay: sumOf(({ balanceMinor }) => Math.max(0, balanceMinor)),
  to_refund: sumOf(({ balanceMinor }) => Math.max(0, -balanceMinor)),
  tips: sumOf(({ tipsMinor }) => tipsMinor),
  name_reading: ({ contact }) => contact?.reading,
  visit: ({ visit }) => visit?.id,
};

/** Excel reads a file as UTF-8 only if it starts with the mark. */
export const csvHeadOf = <Row>(columns: Columns<Row>): string => `\uFEFF${Object.keys(columns).join(",")}\r\n`;

/** Some locales split at semicolons or tabs, which could start a formula in the middle of a text. */
const quotes = (cell: string): boolean => /[;\t]/.test(cell);

export function csvOf<Row>(columns: Columns<Row>, records: readonly Row[]): string {
  const readers = Object.values(columns);
  const rows = records.map((record) => readers.map((read) => guard(String(read(record) ?? ""))));
  return rows.length > 0 ? `${Papa.unparse(rows, { newline: "\r\n", quotes })}\r\n` : "";
}

/** The last line of an export that failed. Its quotation mark stays open, so that a program refuses the file too. */
export const CSV_BROKEN_OFF = '"INCOMPLETE: the export broke off here. Download it again.\r\n';
