import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import type { WithVisit } from "./visit.ts";

/** A booking with its trail, its state after each event, its notifications, its service and its visit. */
export type BookingRecord = Answer<"GET /api/admin/bookings/:reference"> & WithVisit;

export async function loadRecord(reference: string, signal?: AbortSignal): Promise<Result<BookingRecord>> {
  const request = { params: { reference }, signal };
  const record = await api("GET /api/admin/bookings/:reference", request);
  if (!record.ok || !record.data.booking.visit) return record;
  const visit = await api("GET /api/admin/bookings/:reference/visit", request);
  return visit.ok ? success({ ...record.data, visit: visit.data }) : visit;
}
