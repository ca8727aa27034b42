import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { bookingRequests, FIRST_DAY, type Slot } from "./guests.ts";
import { drive, type Load } from "./load.ts";

export const CONNECTIONS = 64;
/** Created, checked, confirmed and notification sent. */
const EVENTS_PER_BOOKING = 4;
const POLL_MS = 10;
const CATCH_UP_TIMEOUT_MS = 60_000;

/** Each table, and its column that holds the reference. */
export const COUNTED = {
  bookings: "bookings WHERE id",
  events: "booking_events WHERE booking_id",
  notifications: "notification_logs WHERE booking_id",
};

type Counts = Record<keyof typeof COUNTED, number>;

/** A server under test. */
export interface Side {
  url: string;
  open(slot: Slot, seats: number): Promise<void>;
  /** The slot's rows in the tables that staff read. */
  count(slot: Slot, table: keyof Counts): Promise<number>;
  /** Of all its processes, so far. */
  cpuMs(): number;
  stop(): Promise<void>;
}

export interface Timing {
  lastAnswerMs: number;
  caughtUpMs: number;
  cpuMs: number;
}

/** Guests who come for a slot: `winners` of them must get a seat, on top of the `taken` ones. */
export interface Crowd {
  guests: number;
  winners: number;
  taken?: number;
}

let slots = 0;

export async function openSlot(side: Side, seats: number): Promise<Slot> {
  const slot = { service: `class-${seats}`, day: FIRST_DAY + slots++ };
  await side.open(slot, seats);
  return slot;
}

/** Sends a crowd, waits for the last notification's row, and throws unless every count is exact. */
export async function book(
  side: Side,
  slot: Slot,
  { guests, winners, taken = 0 }: Crowd,
  load: Load = { connections: CONNECTIONS },
): Promise<Timing> {
  const requests = bookingRequests(slot, guests);
  const total = taken + winners;
  const [startCpuMs, startMs] = [side.cpuMs(), performance.now()];
  const statuses = await drive(side.url, requests, load);
  const lastAnswerMs = performance.now() - startMs;
  assert.deepEqual({ 409: 0, ...statuses }, { 201: winners, 409: guests - winners });
  while ((await side.count(slot, "notifications")) < total) {
    assert(performance.now() - startMs < lastAnswerMs + CATCH_UP_TIMEOUT_MS, "the read tables did not catch up");
    await sleep(POLL_MS);
  }
  const timing = { lastAnswerMs, caughtUpMs: performance.now() - startMs, cpuMs: side.cpuMs() - startCpuMs };
  const expected: Counts = { bookings: total, events: total * EVENTS_PER_BOOKING, notifications: total };
  for (const table of Object.keys(expected) as (keyof Counts)[]) {
    assert.equal(await side.count(slot, table), expected[table], `the number of ${table}`);
  }
  return timing;
}
