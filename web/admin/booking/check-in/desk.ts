import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { formatReference } from "../../../../domain/core/reference.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { dateIn, localZone } from "../../../language/format.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { wholeOf } from "../parts/visit.ts";

type Listing = Answer<"GET /api/admin/bookings">;

export const guestOf = ({ name, reference }: BookingView): string => name ?? formatReference(reference);

/** Any service of a visit checks the guest in for all of it, and the answer is the whole. */
export async function checkInAtDesk(reference: string): Promise<Result<{ booking: BookingView }>> {
  const params = { reference };
  const result = await api("POST /api/admin/bookings/:reference/check-in", { params, body: { scope: "all" } });
  refreshLiveViews();
  if (!result.ok || !result.data.booking.visit) return result;
  const visit = await api("GET /api/admin/bookings/:reference/visit", { params });
  return visit.ok ? success({ booking: wholeOf({ ...result.data, visit: visit.data }) }) : result;
}

/** Today's confirmed bookings, the earliest first. */
export async function loadArrivals(pages: number, signal: AbortSignal, cursor?: string): Promise<Result<Listing>> {
  const date = dateIn(Date.now(), localZone);
  const query = { date, status: "confirmed", sort: "start", limit: LIMITS.pageSize, cursor } as const;
  const first = await api("GET /api/admin/bookings", { query, signal });
  if (!first.ok || pages === 1 || !first.data.nextCursor) return first;
  const rest = await loadArrivals(pages - 1, signal, first.data.nextCursor);
  return rest.ok ? success({ ...rest.data, bookings: [...first.data.bookings, ...rest.data.bookings] }) : rest;
}
