import type { BookingFilters } from "../../domain/booking/desk-routes.ts";
import { searchTermsOf } from "../../domain/booking/search.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { dateOfDay, dayOfDate } from "../../domain/core/time/days.ts";
import type { SqlValue } from "../platform/sql.ts";

export interface BookingPage {
  bookings: Booking[];
  nextCursor: string | null;
}

export const BOOKING_COLUMNS =
  "state_json, personal_json, customer_name AS name, customer_email AS email, customer_phone AS phone, note";

export interface BookingRow {
  state_json: string;
  personal_json: string | null;
  name: string | null;
  email: string | null;
  phone: string | null;
  note: string | null;
}

type Condition = [sql: string, ...parameters: SqlValue[]];

const ORDERS = {
  created: { column: "created_at", direction: "DESC", beyond: "<" },
  start: { column: "starts_at", direction: "ASC", beyond: ">" },
} as const;

const CURSOR = /^(\d{4}-[\d:.TZ-]{19})_(\w{12})$/;

export function bookingOf({ state_json, personal_json, name, email, phone, note }: BookingRow): Booking {
  const { answers, participants } = JSON.parse(personal_json ?? "{}");
  return {
    ...JSON.parse(state_json),
    participants,
    contact: name === null ? null : { name, email, phone, note, answers },
  };
}

const shifted = (date: string, days: number): string => dateOfDay(dayOfDate(date) + days);

function conditionsOf(catalog: Catalog, { service, status, date, from, to, q }: BookingFilters): Condition[] {
  const conditions: Condition[] = [];
  // Holds show only when asked for, and abandoned ones never.
  if (status !== "held") conditions.push(["stage <> 'draft'"]);
  // A rare status narrows the search more than a service does; the plus sign keeps SQLite off the service's indexes.
  const serviceColumn = status && status !== "confirmed" ? "+service_id" : "service_id";
  if (service) conditions.push([`${serviceColumn} = ?`, catalog.services.get(service)?.id ?? 0]);
  // The second half is what lets SQLite use the partial index.
  if (status) conditions.push([status === "confirmed" ? "status = ?" : "status = ? AND status <> 'confirmed'", status]);
  // A local date lies within a day of the same date in UTC, which the indexes can narrow to.
  for (const first of [date, from])
    if (first) conditions.push(["local_date >= ? AND starts_at > ?", first, shifted(first, -1)]);
  for (const last of [date, to])
    if (last) conditions.push(["local_date <= ? AND starts_at < ?", last, shifted(last, 2)]);
  if (q) {
    const terms = searchTermsOf(q);
    conditions.push([`(${terms.map(() => "instr(search_text, ?)").join(" OR ")})`, ...terms]);
  }
  return conditions;
}

/** One page of the list. The cursor names the last row, so paging neither skips nor repeats as bookings arrive. */
export async function readBookings(
  db: D1Database,
  catalog: Catalog,
  request: BookingFilters & { limit: number; cursor?: string | undefined },
): Promise<BookingPage | Refusal> {
  const { column, direction, beyond } = ORDERS[request.sort];
  const conditions = conditionsOf(catalog, request);
  if (request.cursor) {
    const [, time, id] = CURSOR.exec(request.cursor) ?? [];
    if (!time || !id) return refuse("invalid_input", "bad_cursor", { field: "cursor" });
    conditions.push([`(${column}, id) ${beyond} (?, ?)`, time, id]);
  }
  const { results } = await db
    .prepare(
      `SELECT ${column} || '_' || id AS cursor, ${BOOKING_COLUMNS}
       FROM bookings WHERE ${conditions.map(([sql]) => sql).join(" AND ") || "true"}
       ORDER BY ${column} ${direction}, id ${direction} LIMIT ?`,
    )
    .bind(...conditions.flatMap(([, ...parameters]) => parameters), request.limit + 1)
    .all<BookingRow & { cursor: string }>();
  const rows = results.slice(0, request.limit);
  const nextCursor = results.length > rows.length ? (rows.at(-1)?.cursor ?? null) : null;
  return { bookings: rows.map(bookingOf), nextCursor };
}

/** The service id of each of these references that is a booking here. */
export async function readServicesOf(db: D1Database, references: readonly string[]): Promise<Map<string, number>> {
  if (references.length === 0) return new Map();
  const rows = await db
    .prepare("SELECT id, service_id FROM bookings WHERE id IN (SELECT value FROM json_each(?))")
    .bind(JSON.stringify(references))
    .raw<[string, number]>();
  return new Map(rows);
}
