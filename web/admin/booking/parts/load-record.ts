import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import type { WithVisit } from "./visit.ts";

type Own = Answer<"GET /api/admin/bookings/:reference">;

const isNote = ({ type }: Own["events"][number]): boolean => type === "note_added";

/** A booking with its trail, its state after each event, its notifications, its service and its visit. */
export type BookingRecord = Own &
  WithVisit & {
    /** What staff have noted on the other services of its visit, where that was asked for. */
    otherNotes?: Own["events"];
  };

/** What staff have noted on a booking or its whole visit, the oldest first. */
export const notesOf = ({ events, otherNotes = [] }: BookingRecord): Own["events"] =>
  [...events.filter(isNote), ...otherNotes].sort((a, b) => a.at.localeCompare(b.at));

export async function loadRecord(reference: string, signal?: AbortSignal): Promise<Result<BookingRecord>> {
  const request = { params: { reference }, signal };
  const record = await api("GET /api/admin/bookings/:reference", request);
  if (!record.ok || !record.data.booking.visit) return record;
  const visit = await api("GET /api/admin/bookings/:reference/visit", request);
  return visit.ok ? success({ ...record.data, visit: visit.data }) : visit;
}

/** For a screen. A note about the guest must be in sight whichever of their services is open. */
export async function loadWithNotes(reference: string, signal: AbortSignal): Promise<Result<BookingRecord>> {
  const record = await loadRecord(reference, signal);
  if (!record.ok || !record.data.visit) return record;
  const { booking, visit } = record.data;
  const others = await Promise.all(
    visit.bookings
      .filter((part) => part.reference !== booking.reference)
      .map((part) => api("GET /api/admin/bookings/:reference", { params: { reference: part.reference }, signal })),
  );
  const otherNotes = others.flatMap((other) => (other.ok ? other.data.events.filter(isNote) : []));
  return others.find((other) => !other.ok) ?? success({ ...record.data, otherNotes });
}
