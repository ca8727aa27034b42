// The bookings that commands returned in this tab, kept across reloads until the list has caught up with them.

import type { BookingView } from "../../domain/booking/schemas/answers.ts";
import { recall, remember } from "../ui/tab-storage.ts";

const STORAGE_KEY = "staff-changes";
const MOST_KEPT = 100;

let changes = recall<BookingView[]>(STORAGE_KEY) ?? [];

function keep(bookings: BookingView[]): void {
  changes = bookings.slice(-MOST_KEPT);
  remember(STORAGE_KEY, changes);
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
