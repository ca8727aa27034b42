import type { Answer } from "../../api/client.ts";

/** A booking with its trail, its state after each event, its notifications and its service. */
export type BookingRecord = Answer<"GET /api/admin/bookings/:reference">;

/** What every part of the booking's page is given. */
export interface Moment {
  record: BookingRecord;
  /** The sequence of the event that replay stands at; that of the last one shows the present. */
  step: number;
}

export const isPast = ({ record, step }: Moment): boolean => step < record.events.length;

export const erasureOf = ({ events }: BookingRecord): BookingRecord["events"][number] | undefined =>
  events.find(({ type }) => type === "erased");
