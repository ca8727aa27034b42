// A small practice in which nearly every booking competes with another for something.
import { DAY_MS } from "../../domain/core/time/days.ts";
import type { ApiCaller } from "../api-caller.ts";

export interface Offer {
  capacity: number;
  /** A class counts seats, and all who join one time share its person and room. */
  isClass: boolean;
  minutes: number;
  /** Hours from midnight UTC; past 24 is the next morning. */
  hours: [from: number, to: number];
  intervalMinutes: number;
  staff: string[];
  rooms: string[];
}

const plain = { isClass: false, minutes: 60, intervalMinutes: 30, staff: [], rooms: [] };

export const OFFERS = {
  desk: { ...plain, capacity: 2, hours: [9, 13] },
  therapy: { ...plain, capacity: 2, hours: [9, 15], staff: ["first", "second"] },
  scan: { ...plain, capacity: 1, hours: [10, 16], staff: ["second"], rooms: ["hall"] },
  class: {
    ...plain,
    capacity: 6,
    hours: [13, 16],
    intervalMinutes: 60,
    isClass: true,
    staff: ["first"],
    rooms: ["hall"],
  },
  night: { ...plain, capacity: 2, hours: [21, 28], intervalMinutes: 60, minutes: 120, staff: ["first", "second"] },
} satisfies Record<string, Offer>;

export type OfferName = keyof typeof OFFERS;

const FIRST_DAY_MS = Date.UTC(2098, 0, 1);

export const midnightMs = (day: number): number => FIRST_DAY_MS + day * DAY_MS;

export function startsOf({ hours: [from, to], minutes, intervalMinutes }: Offer, day: number): string[] {
  const length = Math.floor(((to - from) * 60 - minutes) / intervalMinutes) + 1;
  const minutesOfDay = Array.from({ length }, (_, step) => from * 60 + step * intervalMinutes);
  return minutesOfDay.map((minute) => new Date(midnightMs(day) + minute * 60_000).toISOString());
}

const clock = (hour: number): string => `${String(hour % 24).padStart(2, "0")}:00`;

export async function openPractice(api: ApiCaller): Promise<void> {
  const kinds = { first: "staff", second: "staff", hall: "room" } as const;
  for (const [slug, kind] of Object.entries(kinds)) {
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name: slug, kind, timezone: "UTC" } });
  }
  for (const [slug, offer] of Object.entries<Offer>(OFFERS)) {
    const { capacity, intervalMinutes, hours } = offer;
    await api("PUT /api/admin/services/:slug", {
      params: { slug },
      body: {
        name: slug,
        timezone: "UTC",
        duration: { default: offer.minutes },
        attendees: { min: 1, max: offer.isClass ? 3 : 1 },
        capacityUnit: offer.isClass ? "seats" : "bookings",
        horizonDays: null,
        rules: [
          { weekdays: [1, 2, 3, 4, 5, 6, 7], start: clock(hours[0]), end: clock(hours[1]), intervalMinutes, capacity },
        ],
        staff: offer.staff,
        resources: offer.rooms,
      },
    });
  }
}
