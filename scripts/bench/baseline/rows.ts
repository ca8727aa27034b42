// The baseline takes its rules and rows from the product, so that the two differ only in how they store them.
import { createHash, createHmac, randomBytes } from "node:crypto";
import type { z } from "zod";
import { book } from "../../../domain/booking/lifecycle/book.ts";
import type { newBooking } from "../../../domain/booking/schemas/requests.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { BookingEvent, Draft } from "../../../domain/booking/state/events.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { type Catalog, catalogOf } from "../../../domain/catalog/catalog.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { EVENT_VERSION, SYSTEM } from "../../../domain/core/events.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { composeMessage } from "../../../domain/notices/message.ts";
import type { Table } from "../../../worker/followers/projection/upsert.ts";

const SECRET = randomBytes(32);

export interface Made {
  booking: Booking;
  events: BookingEvent[];
}

export const sign = (text: string): string => createHmac("sha256", SECRET).update(text).digest("hex").slice(0, 32);

export function rowsOf<Source>({ columns }: Table<Source>, sources: Source[]): string {
  const entries = Object.entries(columns);
  return JSON.stringify(sources.map((source) => Object.fromEntries(entries.map(([name, of]) => [name, of(source)]))));
}

const eventsOf = (reference: string, revision: number, drafts: Draft[]): BookingEvent[] =>
  drafts.map((draft, index) => ({
    ...draft,
    reference,
    sequence: revision + index + 1,
    version: EVENT_VERSION,
    atMs: Date.now(),
  }));

/** Checks everything but the capacity, which is for the slot's row to decide. */
export function makeBooking(
  catalog: Catalog,
  service: Service,
  reference: string,
  { startsAt, name, email, timezone, locale = "en", attendees }: z.output<typeof newBooking>,
): Made | Refusal {
  const contact = { name, email, phone: null, note: null };
  const tokenHash = (): string => createHash("sha256").update(sign(reference)).digest("hex");
  const arrival = { actor: { type: "guest" }, source: "guest", origin: "http://localhost" } as const;
  const decision = book(
    { type: "book", ...arrival, startsAtMs: startsAt, attendees, timezone, locale, contact },
    { nowMs: Date.now(), catalog, service, usageOf: () => [], claimId: reference, tokenHash },
  );
  if (isRefusal(decision)) return decision;
  const events = eventsOf(reference, 0, decision.events);
  return { events, booking: fold(events) as Booking };
}

/** Writes the confirmation, and returns the event that records it. */
export function confirmationOf({ booking, events }: Made): BookingEvent[] {
  const notice = "booking_confirmed";
  const personal = composeMessage(notice, events.at(-1) as BookingEvent, booking, catalogOf(1, [], [], []));
  const data = { notice, provider: "log", audience: "guest", about: booking.revision, attempt: 1 } as const;
  return eventsOf(booking.reference, booking.revision, [{ type: "notification_sent", actor: SYSTEM, data, personal }]);
}
