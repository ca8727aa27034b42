import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { formatReference } from "../../../../domain/core/reference.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { dateIn, localZone } from "../../../language/format.ts";
import { refreshLiveViews } from "../../desk/live.ts";

type Listing = Answer<"GET /api/admin/bookings">;

export const guestOf = ({ name, reference }: BookingView): string => name ?? formatReference(reference);

export async function checkInAtDesk(reference: string): Promise<Result<{ booking: BookingView }>> {
  const result = await api("POST /api/admin/bookings/:reference/check-in", { params: { reference } });
  refreshLiveViews();
  return result;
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
