import type { BookingFilters } from "../../domain/booking/desk-routes.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { dateOfDay, dayOfDate } from "../../domain/core/time/days.ts";
import { narrows } from "../../domain/search/postings.ts";
import { readQuery } from "../../domain/search/query.ts";
import type { Span } from "../search/candidates.ts";
import { allOf, type Condition } from "../search/condition.ts";
import { firstRows, type Haystack } from "../search/page.ts";
import { bookingsByReading } from "../search/readings.ts";
import { type Found, type Order, type Search, scan, searchOne } from "../search/search.ts";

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

type ListRequest = BookingFilters & { limit: number; cursor?: string | undefined };

const ORDERS: Record<BookingFilters["sort"], Order> = {
  created: { column: "created_at", isDescending: true },
  start: { column: "starts_at", isDescending: false },
};

/** Where the other filters leave fewer bookings than this, those are quicker to read than the search index. */
const FEW_BOOKINGS = 2000;

const CURSOR = /^(\d{4}-[\d:.TZ-]{19})_(\w{12})$/;

export function bookingOf({ state_json, personal_json, name, email, phone, note }: BookingRow): Booking {
  const { answers, reading, participants } = JSON.parse(personal_json ?? "{}");
  return {
    ...JSON.parse(state_json),
    participants,
    contact: name === null ? null : { name, email, phone, note, answers, reading },
  };
}

const shifted = (date: string, days: number): string => dateOfDay(dayOfDate(date) + days);

function conditionsOf(catalog: Catalog, { service, status, date, from, to }: BookingFilters): Condition[] {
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
  return conditions;
}

async function leavesFew(
  db: D1Database,
  { status, date, from, to }: BookingFilters,
  filters: Condition,
): Promise<boolean> {
  if (!date && !(from && to) && (!status || status === "confirmed")) return false;
  const [sql, ...parameters] = filters;
  const beyond = db.prepare(`SELECT 1 FROM bookings WHERE ${sql} LIMIT 1 OFFSET ${FEW_BOOKINGS}`).bind(...parameters);
  return (await beyond.first()) === null;
}

function spansOf({ date, from = date, to = date, sort, cursor }: ListRequest): Span[] {
  const { column, isDescending } = ORDERS[sort];
  const spans: Span[] = [isDescending ? { column, to: cursor } : { column, from: cursor }];
  if (from || to) spans.push({ column: "starts_at", from: from && shifted(from, -1), to: to && shifted(to, 2) });
  return spans;
}

/** One page of the list. The cursor names the last row, so paging neither skips nor repeats as bookings arrive. */
export async function readBookings(
  db: D1Database,
  catalog: Catalog,
  request: ListRequest,
): Promise<BookingPage | Refusal> {
  const order = ORDERS[request.sort];
  const conditions = conditionsOf(catalog, request);
  if (request.cursor) {
    const [, time, id] = CURSOR.exec(request.cursor) ?? [];
    if (!time || !id) return refuse("invalid_input", "bad_cursor", { field: "cursor" });
    conditions.push([`(${order.column}, id) ${order.isDescending ? "<" : ">"} (?, ?)`, time, id]);
  }
  const filters = allOf(conditions);
  const limit = request.limit + 1;
  const page = { ...order, columns: BOOKING_COLUMNS, filters, limit };
  const select = (haystack: Haystack): D1PreparedStatement => firstRows(db, page, haystack);

  let results: (BookingRow & Found)[];
  if (request.q) {
    const query = readQuery(request.q);
    const [also, isFew] = await Promise.all([bookingsByReading(db, request.q), leavesFew(db, request, filters)]);
    const serviceId = request.service ? catalog.services.get(request.service)?.id : undefined;
    const search: Search = {
      source: "bookings",
      query,
      also,
      serviceId,
      spans: spansOf(request),
      order,
      limit,
      select,
    };
    results = await (isFew || !narrows(query) ? scan(search) : searchOne(db, search));
  } else results = (await select({ source: "bookings" }).all<BookingRow & Found>()).results;
  const rows = results.slice(0, request.limit);
  const nextCursor = results.length > rows.length ? (rows.at(-1)?.key ?? null) : null;
  return { bookings: rows.map(bookingOf), nextCursor };
}

/** For each of these references that is a booking here, the ids of all the services that it has had. A visit's later part starts with another than its home's. */
export async function readServicesOf(db: D1Database, references: readonly string[]): Promise<Map<string, number[]>> {
  if (references.length === 0) return new Map();
  const rows = await db
    .prepare(
      `SELECT id, (
         SELECT json_group_array(service) FROM (
           SELECT coalesce(payload_json ->> '$.newService.serviceId', payload_json ->> '$.serviceId') AS service
           FROM booking_events WHERE booking_id = bookings.id) WHERE service IS NOT NULL)
       FROM bookings WHERE id IN (SELECT value FROM json_each(?))`,
    )
    .bind(JSON.stringify(references))
    .raw<[string, string]>();
  return new Map(
    rows.map(([reference, later]) => [reference, [homeOf(reference).serviceId, ...(JSON.parse(later) as number[])]]),
  );
}
