import type { BookingFilters } from "../../domain/booking/desk-routes.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { BOOKING_COLUMNS } from "../../domain/sheets/write.ts";
import { readBookings } from "../booking/read-bookings.ts";
import { PAGE_ROWS, streamCsv } from "../csv/download.ts";

export const streamBookings = (
  db: D1Database,
  catalog: Catalog,
  filters: BookingFilters,
  limit = PAGE_ROWS,
): Promise<ReadableStream<Uint8Array>> =>
  streamCsv(BOOKING_COLUMNS, async (cursor) => {
    const page = await readBookings(db, catalog, { ...filters, limit, cursor });
    return isRefusal(page) ? page : { rows: page.bookings, nextCursor: page.nextCursor };
  });
