import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { api } from "../../api/client.ts";
import { rememberChange } from "../../staff/changes.ts";

/** A command answers with one booking, and may have changed the rest of its visit too. Unread, those show a moment late. */
export async function rememberWhole(booking: BookingView): Promise<void> {
  const params = { reference: booking.reference };
  const visit = booking.visit && (await api("GET /api/admin/bookings/:reference/visit", { params }));
  for (const part of visit?.ok ? visit.data.bookings : [booking]) rememberChange(part);
}
