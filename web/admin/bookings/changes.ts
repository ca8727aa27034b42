// The bookings that commands returned in this tab, kept across reloads until the list has caught up with them.
import type { BookingView } from "../../../domain/api/views.ts";

const STORAGE_KEY = "staff-changes";
const MOST_KEPT = 100;

function restore(): BookingView[] {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]");
  } catch {
    return [];
  }
}

let changes = restore();

function keep(bookings: BookingView[]): void {
  changes = bookings.slice(-MOST_KEPT);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(changes));
  } catch {
    // Where storage is blocked or full, they last until the next reload.
  }
}

export const recentChanges = (): BookingView[] => changes;

export function rememberChange(booking: BookingView): void {
  keep([...changes.filter(({ reference }) => reference !== booking.reference), booking]);
}

/** Forgets the changes that these rows of the read tables already show. */
export function settleChanges(rows: BookingView[]): void {
  const revisions = new Map(rows.map(({ reference, revision }) => [reference, revision]));
  keep(changes.filter(({ reference, revision }) => (revisions.get(reference) ?? 0) < revision));
}

export const forgetChanges = (): void => keep([]);
