import type { SubscriptionFilters } from "../../domain/plans/list-routes.ts";
import { subscriptionColumnsAt } from "../../domain/sheets/write-subscriptions.ts";
import { PAGE_ROWS, streamCsv } from "../csv/download.ts";
import { readSubscriptions, selectionOf } from "./read-subscriptions.ts";

export async function streamSubscriptions(
  db: D1Database,
  filters: SubscriptionFilters,
  limit = PAGE_ROWS,
): Promise<ReadableStream<Uint8Array>> {
  const nowMs = Date.now();
  const selection = await selectionOf(db, filters, nowMs);
  return streamCsv(subscriptionColumnsAt(nowMs), (cursor) => readSubscriptions(db, selection, { limit, cursor }));
}
