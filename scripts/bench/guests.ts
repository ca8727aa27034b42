import type { z } from "zod";
import type { serviceSettings } from "../../domain/catalog/service.ts";
import { DAY_MS, dayOfDate, isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import { httpRequest } from "./load.ts";

/** One class at nine o'clock, UTC, on a day that no other run uses. */
export interface Slot {
  service: string;
  day: number;
}

export const FIRST_DAY = dayOfDate("2038-06-01");

const startOf = ({ day }: Slot): string => isoOf(day * DAY_MS + 9 * 60 * MINUTE_MS);

export const classOf = (seats: number): z.input<typeof serviceSettings> => ({
  name: "Sample class",
  timezone: "UTC",
  duration: { default: 60 },
  capacityUnit: "seats",
  horizonDays: null,
  rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: seats }],
});

let visitors = 0;

/** Every visitor has an address of their own, so the rate limiter counts each and stops none. */
function nextVisitor(): Record<string, string> {
  visitors += 1;
  return { "cf-connecting-ip": `10.${(visitors >> 16) & 255}.${(visitors >> 8) & 255}.${visitors & 255}` };
}

export const visit = (path: string, headers: Record<string, string> = {}): Buffer =>
  httpRequest(`GET ${path}`, { ...nextVisitor(), ...headers });

/** A new guest's request, as the web app sends it. */
export function bookingRequest(wish: { service: string; startsAt: string; staff?: string }): Buffer {
  const headers = { ...nextVisitor(), "content-type": "application/json", "idempotency-key": crypto.randomUUID() };
  const guest = { name: `Sample Guest ${visitors}`, email: `guest${visitors}@example.com`, consent: true };
  return httpRequest(
    "POST /api/bookings",
    headers,
    JSON.stringify({ ...wish, timezone: "UTC", locale: "en", ...guest }),
  );
}

export const bookingRequests = (slot: Slot, guests: number): Buffer[] =>
  Array.from({ length: guests }, () => bookingRequest({ service: slot.service, startsAt: startOf(slot) }));
