import { searchTextOf } from "../../domain/booking/search.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { type Booking, evolve } from "../../domain/booking/state/evolve.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { dateOfDay, isoOf } from "../../domain/core/time/days.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import type { Table } from "../followers/projection/upsert.ts";
import type { Entry, LoggedAttempt, Subject } from "../ledger/log/subject.ts";

const BOOKINGS: Table<Booking> = {
  name: "bookings",
  key: ["id"],
  columns: {
    id: (booking) => booking.reference,
    reference_code: (booking) => booking.reference,
    manage_token_hash: (booking) => booking.tokenHash,
    service_id: (booking) => homeOf(booking.reference).serviceId,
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
      contact?.answers || participants ? JSON.stringify({ answers: contact?.answers, participants }) : null,
    subscription_id: (booking) => booking.credit?.subscription ?? null,
    preferred_staff: (booking) => booking.preferredStaff,
    mode: (booking) => booking.mode,
    search_text: searchTextOf,
    state_json: (booking) => JSON.stringify({ ...booking, contact: undefined, participants: undefined }),
    revision: (booking) => booking.revision,
    created_at: (booking) => isoOf(booking.createdAtMs),
    updated_at: (booking) => isoOf(booking.updatedAtMs),
    cancelled_at: (booking) => (booking.cancelledAtMs === null ? null : isoOf(booking.cancelledAtMs)),
  },
};

export const eventsTable = (name: string, owner: string): Table<Entry> => ({
  name,
  key: [owner, "sequence"],
  columns: {
    [owner]: (event) => event.reference,
    sequence: (event) => event.sequence,
    id: (event) => `${event.reference}-${event.sequence}`,
    event_type: (event) => event.type,
    version: (event) => event.version,
    actor_type: (event) => event.actor.type,
    payload_json: (event) => JSON.stringify(event.data),
    created_at: (event) => isoOf(event.atMs),
  },
});

export const attemptsTable = (name: string, owner: string): Table<LoggedAttempt> => ({
  name,
  key: [owner, "sequence"],
  columns: {
    [owner]: ({ state }) => state.reference,
    sequence: ({ attempt }) => attempt.sequence,
    id: ({ state, attempt }) => `${state.reference}-${attempt.sequence}`,
    notification_type: ({ attempt }) => attempt.type,
    provider: ({ attempt }) => attempt.provider,
    recipient: ({ attempt }) => attempt.recipient,
    status: ({ attempt }) => attempt.status,
    payload_json: ({ attempt: { type, attempt, subject, audience, about } }) =>
      JSON.stringify({ attempt, subject, ...(type === "webhook" && { endpoint: audience, about }) }),
    error_message: ({ attempt }) => attempt.error,
    revision: ({ state }) => state.revision,
    created_at: ({ attempt }) => attempt.at,
  },
});

export const BOOKING: Subject<BookingEvent, Booking> = {
  evolve,
  endsAtMs: ({ place }) => place.endsAtMs,
  states: BOOKINGS,
  events: eventsTable("booking_events", "booking_id"),
  attempts: attemptsTable("notification_logs", "booking_id"),
};
