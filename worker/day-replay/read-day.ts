import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { isHandover } from "../../domain/booking/state/same-guest.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf, MINUTE_MS, type Span } from "../../domain/core/time/days.ts";
import { type Change, changesTo } from "../../domain/day-replay/changes.ts";
import { bookingsAt, replacesName, replacesPeople } from "../../domain/day-replay/history.ts";
import { REPLAY_LIMITS } from "../../domain/day-replay/limits.ts";
import { type Slot, type Stay, spanOfSlot, staysIn } from "../../domain/day-replay/stays.ts";
import type { Env } from "../platform/env.ts";
import { type Histories, readHistories } from "./read-histories.ts";

const STARTS = "placing.payload_json ->> '$.place.startsAtMs'";
const ENDS = "placing.payload_json ->> '$.place.endsAtMs'";

/** Whatever ever had a place in a span, earliest first. */
const EVER_IN_SPAN = `SELECT DISTINCT placing.booking_id
  FROM booking_events AS placing INDEXED BY booking_events_by_place CROSS JOIN bookings ON bookings.id = placing.booking_id
  WHERE ${STARTS} IS NOT NULL AND ${STARTS} > ?1 AND ${STARTS} < ?2 AND ${ENDS} > ?3 AND stage <> 'draft'
    AND (?4 IS NULL OR placing.created_at <= ?4)
    AND (?5 IS NULL OR EXISTS (
      SELECT 1 FROM booking_events WHERE booking_id = placing.booking_id
        AND ?5 IN (payload_json ->> '$.service', payload_json ->> '$.newService.service')))
  ORDER BY ${STARTS} LIMIT ${REPLAY_LIMITS.bookings + 1}`;

interface Search {
  span: Span;
  /** Leaves out what came into the span only later. */
  asOfMs?: number | undefined;
  /** Leaves out what never had this service. */
  service?: string | undefined;
  hidesPast: (event: BookingEvent) => boolean;
}

async function readEverIn(env: Env, { span, asOfMs, service, hidesPast }: Search): Promise<Histories> {
  const earliestMs = span.fromMs - LIMITS.durationMinutes * MINUTE_MS;
  const rows = await env.DB.prepare(EVER_IN_SPAN)
    .bind(earliestMs, span.toMs, span.fromMs, asOfMs === undefined ? null : isoOf(asOfMs), service ?? null)
    .raw<[string]>();
  const { histories, isComplete } = await readHistories(env, rows.flat().slice(0, REPLAY_LIMITS.bookings), hidesPast);
  return { histories, isComplete: isComplete && rows.length <= REPLAY_LIMITS.bookings };
}

interface PastDay {
  bookings: Booking[];
  /** The references of those that have become another guest's since. */
  handedOn: ReadonlySet<string>;
  isComplete: boolean;
}

/**
 * The bookings that overlapped a span at an instant (the present, if none is given), as they then stood, by start.
 * Those that had ended or were waiting are among them; holds without a guest are not.
 */
export async function readDayAsOf(env: Env, span: Span, asOfMs?: number, service?: string): Promise<PastDay> {
  const atMs = asOfMs ?? Number.POSITIVE_INFINITY;
  const hidesPast = (event: BookingEvent): boolean => event.atMs > atMs && replacesPeople(event);
  const { histories, isComplete } = await readEverIn(env, { span, asOfMs, service, hidesPast });
  const bookings = bookingsAt(histories, span, atMs).filter((each) => !service || each.service === service);
  const handovers = histories.flat().filter(({ event }) => event.atMs > atMs && isHandover(event));
  return { bookings, handedOn: new Set(handovers.map(({ event }) => event.reference)), isComplete };
}

export async function readDayChanges(env: Env, span: Span): Promise<{ changes: Change[]; isComplete: boolean }> {
  const { histories, isComplete } = await readEverIn(env, { span, hidesPast: replacesName });
  const changes = changesTo(histories, span);
  return {
    changes: changes.slice(-REPLAY_LIMITS.changes),
    isComplete: isComplete && changes.length <= REPLAY_LIMITS.changes,
  };
}

export async function readStays(env: Env, slot: Slot): Promise<{ stays: Stay[]; isComplete: boolean }> {
  const span = spanOfSlot(slot);
  const { histories, isComplete } = await readEverIn(env, { span, service: slot.service, hidesPast: replacesName });
  const stays = staysIn(histories, slot);
  return { stays: stays.slice(0, LIMITS.pageSize), isComplete: isComplete && stays.length <= LIMITS.pageSize };
}
