import { type Booking, serviceIdOf } from "../../domain/booking/state/booking.ts";
import { dateOfDay, isoOf } from "../../domain/core/time/days.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { searchTextOf } from "../../domain/search/text.ts";
import {
  attemptsTable,
  eventsTable,
  factColumns,
  mentionsTable,
  type Projected,
  type ReadTables,
  withActors,
} from "../followers/projection/tables.ts";
import type { Table } from "../followers/projection/upsert.ts";

const BOOKINGS: Table<Projected<Booking>> = {
  name: "bookings",
  key: ["id"],
  columns: {
    id: (booking) => booking.reference,
    reference_code: (booking) => booking.reference,
    manage_token_hash: (booking) => booking.tokenHash,
    service_id: (booking) => serviceIdOf(booking),
    status: (booking) => booking.status,
    stage: (booking) => booking.stage,
    customer_name: (booking) => booking.contact?.name ?? null,
    customer_email: (booking) => booking.contact?.email ?? null,
    customer_phone: (booking) => booking.contact?.phone ?? null,
    attendee_count: (booking) => booking.place.attendees,
    requested_timezone: (booking) => booking.timezone,
    starts_at: (booking) => isoOf(booking.place.startsAtMs),
    ends_at: (booking) => isoOf(booking.place.endsAtMs),
    local_date: (booking) => dateOfDay(dayOf(booking.serviceTimezone, booking.place.startsAtMs)),
    note: (booking) => booking.contact?.note ?? null,
    personal_json: ({ contact, participants }) =>
      contact?.answers || contact?.reading || participants
        ? JSON.stringify({ answers: contact?.answers, reading: contact?.reading, participants })
        : null,
    subscription_id: (booking) => booking.credit?.subscription ?? null,
    preferred_staff: (booking) => booking.preferredStaff,
    mode: (booking) => booking.mode,
    search_text: searchTextOf,
    state_json: (booking) =>
      JSON.stringify({ ...booking, contact: undefined, participants: undefined, facts: undefined }),
    ...factColumns,
    revision: (booking) => booking.revision,
    created_at: (booking) => isoOf(booking.createdAtMs),
    updated_at: (booking) => isoOf(booking.updatedAtMs),
    cancelled_at: (booking) => (booking.cancelledAtMs === null ? null : isoOf(booking.cancelledAtMs)),
  },
};

export const BOOKING_TABLES: ReadTables<Booking> = {
  states: BOOKINGS,
  events: withActors(eventsTable("booking_events", "booking_id")),
  mentions: mentionsTable("booking_mentions", "booking_id"),
  attempts: attemptsTable("notification_logs", "booking_id"),
};
