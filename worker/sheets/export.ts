import type { BookingFilters } from "../../domain/api/desk.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal } from "../../domain/refusal.ts";
import { CSV_BROKEN_OFF, CSV_HEAD, csvOf } from "../../domain/sheets/write.ts";
import { log, messageOf } from "../log.ts";
import { readBookings } from "../projection/read-bookings.ts";

/** 100,000 rows take 40 queries, within the 50 that the free plan allows a request. */
const PAGE_ROWS = 2500;

/** A page is read only once the last has been taken. */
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
  const { readable, writable } = new IdentityTransformStream();
  const writer = writable.getWriter();
  async function writeAll(): Promise<void> {
    try {
      await writer.write(first);
      while (cursor) await writer.write(encoder.encode(await nextPage()));
      await writer.close();
    } catch (error) {
      // A broken stream can still reach the client as a finished download, so the file itself says so too.
      await writer.write(encoder.encode(CSV_BROKEN_OFF));
      log("export_failed", { error: messageOf(error) });
      await writer.abort(error);
    }
  }
  // It rejects only where the client has gone away.
  writeAll().catch(() => {});
  return readable;
}
