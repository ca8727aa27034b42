import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { type Columns, CSV_BROKEN_OFF, csvHeadOf, csvOf } from "../../domain/sheets/write.ts";
import { API_HEADERS } from "../platform/http/headers.ts";
import { log, messageOf } from "../platform/log.ts";

/** 100,000 rows take 40 queries, within the 50 that the free plan allows a request. */
export const PAGE_ROWS = 2500;

export const csvDownload = (fileName: string, body: ReadableStream<Uint8Array>): Response =>
  new Response(body, {
    headers: {
      ...API_HEADERS,
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": `attachment; filename="${fileName}"`,
    },
  });

/** A page is read only once the last has been taken. */
export async function streamCsv<Row>(
  columns: Columns<Row>,
  readPage: (cursor: string | undefined) => Promise<{ rows: Row[]; nextCursor: string | null } | Refusal>,
): Promise<ReadableStream<Uint8Array>> {
  const encoder = new TextEncoder();
  let cursor: string | undefined;
  async function nextPage(): Promise<string> {
    const page = await readPage(cursor);
    if (isRefusal(page)) throw new Error("the export's own cursor was refused");
    cursor = page.nextCursor ?? undefined;
    return csvOf(columns, page.rows);
  }
  // Read before the answer begins, so that a database that is down gets a proper error.
  const first = encoder.encode(csvHeadOf(columns) + (await nextPage()));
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
