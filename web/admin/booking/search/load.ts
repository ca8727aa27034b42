import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { recentChanges, rememberChange, settleChanges } from "../../../staff/changes.ts";
import type { Filters } from "./filters.ts";
import { missingFrom, overlay } from "./overlay.ts";

interface Listing {
  bookings: BookingView[];
  nextCursor: string | null;
}

async function readAgain({ reference }: BookingView, signal: AbortSignal): Promise<void> {
  const result = await api("GET /api/admin/bookings/:reference", { params: { reference }, signal });
  if (result.ok) rememberChange(result.data.booking);
}

/** One page of the list, showing what was changed in this tab even while the read tables lag. */
export async function loadListing(
  filters: Filters,
  cursor: string | undefined,
  signal: AbortSignal,
): Promise<Result<Listing>> {
  const result = await api("GET /api/admin/bookings", { query: { ...filters, cursor }, signal });
  if (!result.ok) return result;
  const { bookings, nextCursor } = result.data;
  const page = { bookings, isFirst: !cursor, isLast: !nextCursor };
  settleChanges(bookings);
  // A change may also be missing because someone else has changed it since. Only the ledger can tell.
  await Promise.all(missingFrom(page, recentChanges(), filters).map((booking) => readAgain(booking, signal)));
  return success({ bookings: overlay(page, recentChanges(), filters), nextCursor });
}
