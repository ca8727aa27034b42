import type { SubscriptionFilters } from "../../domain/api/subscription-list.ts";
import { subscriptionColumnsAt } from "../../domain/sheets/write-subscriptions.ts";
import { PAGE_ROWS, streamCsv } from "../sheets/export.ts";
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
