import type { BookingFilters } from "../../domain/api/desk.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal } from "../../domain/refusal.ts";
import { CSV_HEAD, csvOf } from "../../domain/sheets/write.ts";
import { readBookings } from "../projection/read-bookings.ts";

/** 100,000 rows take 40 queries, within the 50 that the free plan allows a request. */
const PAGE_ROWS = 2500;

/** A page is read only once the last has been taken. A failure errors the stream, so the download breaks off. */
export async function streamBookings(
  db: D1Database,
  catalog: Catalog,
  filters: BookingFilters,
  limit = PAGE_ROWS,
): Promise<ReadableStream<Uint8Array>> {
  const encoder = new TextEncoder();
  let cursor: string | undefined;
  async function nextPage(): Promise<string> {
    const page = await readBookings(db, catalog, { ...filters, limit, cursor });
    if (isRefusal(page)) throw new Error("the export's own cursor was refused");
    cursor = page.nextCursor ?? undefined;
    return csvOf(page.bookings);
  }
  // Read before the answer begins, so that a database that is down gets a proper error.
  const first = encoder.encode(CSV_HEAD + (await nextPage()));
  return new ReadableStream({
    start: (stream) => stream.enqueue(first),
    pull: async (stream) => (cursor ? stream.enqueue(encoder.encode(await nextPage())) : stream.close()),
  });
}
