// The read tables hold every event without its personal part, and each booking's present people. That tells the whole
// past of a booking whose people never changed. For the others the home is asked, where an erasure is final.
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { type History, historyOf, withPeopleOf } from "../../domain/day-replay/history.ts";
import { REPLAY_LIMITS } from "../../domain/day-replay/limits.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import type { Env } from "../platform/env.ts";
import { serviceDay } from "../platform/stubs.ts";

export interface Histories {
  histories: History[];
  isComplete: boolean;
}

/** A booking's events travel in its row, so the two belong together. */
const SELECT = `SELECT ${BOOKING_COLUMNS}, (
    SELECT json_group_array(json_array(sequence, event_type, version, created_at, actor_type, actor_name, json(payload_json)))
    FROM booking_events WHERE booking_id = bookings.id
  ) AS events_json FROM bookings WHERE id IN (SELECT value FROM json_each(?))`;

type PackedEvent = [
  sequence: number,
  type: string,
  version: number,
  at: string,
  actorType: string,
  actorName: string | null,
  data: object,
];

const eventsOf = (reference: string, json: string): BookingEvent[] =>
  (JSON.parse(json) as PackedEvent[])
    .sort(([a], [b]) => a - b)
    .map(([sequence, type, version, at, actorType, name, data]) => {
      const actor = { type: actorType, ...(name !== null && { name }) };
      return { reference, sequence, type, version, atMs: Date.parse(at), actor, data, personal: null } as BookingEvent;
    });

async function askHome(env: Env, { reference }: Booking): Promise<History> {
  const reading = await serviceDay(env, homeOf(reference)).read({ reference, token: null });
  return isRefusal(reading) ? [] : historyOf(reading.events);
}

/** `hidesPast` picks the events after which the present people are not those that the caller wants to show. */
export async function readHistories(
  env: Env,
  references: readonly string[],
  hidesPast: (event: BookingEvent) => boolean,
): Promise<Histories> {
  if (references.length === 0) return { histories: [], isComplete: true };
  const { results } = await env.DB.prepare(SELECT)
    .bind(JSON.stringify(references))
    .all<BookingRow & { events_json: string }>();
  let homeReads = 0;
  const histories = await Promise.all(
    results.map((row) => {
      const present = bookingOf(row);
      const events = eventsOf(present.reference, row.events_json);
      if (!events.some(hidesPast)) return withPeopleOf(present, historyOf(events));
      homeReads += 1;
      // No name is better than another person's.
      return homeReads > REPLAY_LIMITS.homeReads ? historyOf(events) : askHome(env, present);
    }),
  );
  return { histories, isComplete: homeReads <= REPLAY_LIMITS.homeReads };
}
