// Booking a row, once. Its identity is the idempotency key, so the home's receipt outlives moves and cancellations.

import { nanoid } from "nanoid";
import type { Book } from "../../domain/booking/lifecycle/book.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { sign } from "../../domain/core/token.ts";
import { wantedAt } from "../../domain/sheets/command.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { createBooking } from "../booking/commands.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { serviceDay } from "../platform/stubs.ts";

export type Outcome = "imported" | "skipped" | Refusal;

export const commandOf = (call: Call, entry: Entry, nowMs: number): Book => ({
  ...wantedAt(entry, call.catalog, nowMs),
  actor: actorOf(call),
  origin: call.url.origin,
});

const keyOf = ({ env }: Call, identity: string): string => sign(env.LINK_SECRET, "idempotency", `import ${identity}`);

function outcomeOf(booking: Booking | Refusal): Outcome {
  if (!isRefusal(booking)) return "imported";
  return booking.refused === "idempotency_key_reused" ? "skipped" : booking;
}

/**
 * The last command's fingerprint never matches, so that the home tells a repeat apart instead of answering it alike.
 * Before a staff note the booking's does, so that a repeat adds a note that was cut off. An erasure clears it.
 */
export async function enter(call: Call, entry: Entry, nowMs: number): Promise<Outcome> {
  const { service, identity, staffNote } = entry;
  const idempotency = { key: keyOf(call, identity), fingerprint: staffNote ? "before a note" : nanoid() };
  const booking = await createBooking(call, service, commandOf(call, entry, nowMs), { idempotency });
  if (isRefusal(booking) || !staffNote) return outcomeOf(booking);
  const { reference } = booking;
  const noted = await serviceDay(call.env, homeOf(reference)).execute({
    command: { type: "note", actor: actorOf(call), text: staffNote },
    access: { reference, token: null },
    catalogVersion: call.catalog.version,
    idempotency: { key: keyOf(call, `note of ${reference}`), fingerprint: nanoid() },
  });
  return outcomeOf(noted);
}

export function wasEntered(call: Call, { service, wanted }: Entry, identity: string): Promise<boolean> {
  const home = { serviceId: service.id, day: dayOf(service.timezone, wanted.startsAtMs) };
  return serviceDay(call.env, home).hasReceipt(keyOf(call, identity));
}
