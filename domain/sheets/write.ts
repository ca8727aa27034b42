import Papa from "papaparse";
import type { Booking } from "../booking/state/booking.ts";
import { decimalOf } from "../core/money.ts";
import { dateOfDay, timeOfMinute } from "../core/time/days.ts";
import { wallTimeOf } from "../core/time/zones.ts";
import { durationOf } from "../schedule/placement.ts";
import { guard } from "./guard.ts";
import { offsetMinutesAt } from "./times.ts";

const wallStartOf = ({ serviceTimezone, place }: Booking): ReturnType<typeof wallTimeOf> =>
  wallTimeOf(serviceTimezone, place.startsAtMs);

function offsetOf({ serviceTimezone, place }: Booking): string {
  const minutes = offsetMinutesAt(serviceTimezone, place.startsAtMs);
  return `UTC${minutes < 0 ? "-" : "+"}${timeOfMinute(Math.abs(minutes))}`;
}

export function wallClockOf(zone: string, instantMs: number | null = null): string | null {
  if (instantMs === null) return null;
  const { day, minute } = wallTimeOf(zone, instantMs);
  return `${dateOfDay(day)} ${timeOfMinute(Math.floor(minute))}`;
}

/** Each heading, and how to read its cell. */
export type Columns<Row> = Record<string, (row: Row) => string | number | null | undefined>;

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
  utc_offset: offsetOf,
  guest_timezone: ({ timezone }) => timezone,
  locale: ({ locale }) => locale,
  total: ({ price }) => price && decimalOf(price.totalMinor, price.currency),
  currency: ({ price }) => price?.currency,
  paid: ({ price, paidMinor = 0 }) => price && decimalOf(paidMinor, price.currency),
  add_ons: ({ price }) => price?.addOns.map(({ name, quantity }) => `${name} × ${quantity}`).join("\n"),
  series: ({ series }) => series?.id,
  checked_in_at: ({ serviceTimezone, checkedInAtMs }) => wallClockOf(serviceTimezone, checkedInAtMs),
  // One column for all, since questions differ between services and over time, and a label could pass for a heading.
  answers: ({ contact }) => contact?.answers?.map(({ label, value }) => `${label}: ${value}`).join("\n"),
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
