// The requests that take more of a week, under the caps of fair use.

import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { useOf } from "../../domain/fair-use/caps.ts";
import { isCapped, withinCaps } from "../fair-use/gate.ts";
import { idempotencyOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";
import { readTrail } from "./target.ts";

interface Wanted {
  service: Service;
  email: string | null;
  startsAtMs: readonly number[];
  isWaiting?: boolean;
  /** Of the hold that is submitted, or the booking that moves. */
  reference?: string;
}

export function bookDatesWithinCaps(
  call: Call,
  { reference, ...wanted }: Wanted,
  book: () => Promise<Booking[] | Refusal>,
): Promise<Booking[] | Refusal> | Refusal {
  if (!isCapped(call)) return book();
  const { service, startsAtMs } = wanted;
  const idempotency = idempotencyOf(call, reference);
  if (isRefusal(idempotency)) return idempotency;
  const hasReceipt = (key: string): Promise<boolean> => {
    const day = dayOf(service.timezone, startsAtMs[0] ?? 0);
    return serviceDay(call.env, reference ? homeOf(reference) : { serviceId: service.id, day }).hasReceipt(key);
  };
  return withinCaps(call, { ...wanted, idempotency, hasReceipt }, book);
}

export async function bookWithinCaps(
  call: Call,
  wanted: Wanted,
  book: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  if (!isCapped(call)) return book();
  const dates = await bookDatesWithinCaps(call, wanted, () => book().then((one) => (isRefusal(one) ? one : [one])));
  return isRefusal(dates) ? dates : (dates[0] as Booking);
}

/** Otherwise bookings made in many weeks could all be moved into one. */
export async function moveWithinCaps(
  call: Call,
  startsAtMs: number,
  move: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  if (!isCapped(call)) return move();
  const trail = await readTrail(call);
  if (isRefusal(trail)) return trail;
  const { service, booking } = trail;
  const weekOf = (instantMs: number): number => useOf(service, instantMs, false).week;
  if (weekOf(startsAtMs) === weekOf(booking.place.startsAtMs)) return move();
  const { reference, contact } = booking;
  return bookWithinCaps(call, { service, reference, email: contact?.email ?? null, startsAtMs: [startsAtMs] }, move);
}
