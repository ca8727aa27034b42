// Booking a row, once. Its identity is the idempotency key, so the home's receipt outlives moves and cancellations.

import { nanoid } from "nanoid";
import type { Book } from "../../domain/booking/book.ts";
import { sign } from "../../domain/booking/token.ts";
import { isRefusal, type Refusal } from "../../domain/refusal.ts";
import { dayOf } from "../../domain/schedule/zones.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { createBooking } from "../bookings/commands.ts";
import { actorOf } from "../http/caller.ts";
import type { Call } from "../http/handler.ts";
import type { Idempotency } from "../ledger/receipts.ts";
import { serviceDay } from "../objects/stubs.ts";

export type Outcome = "imported" | "skipped" | Refusal;

export const commandOf = (call: Call, { wanted }: Entry): Book => ({
  ...wanted,
  actor: actorOf(call),
  origin: call.url.origin,
});

/** The fingerprint never matches, so that the home tells a repeat apart instead of answering it alike. */
const idempotencyOf = ({ env }: Call, { identity }: Entry): Idempotency => ({
  key: sign(env.LINK_SECRET, "idempotency", `import ${identity}`),
  fingerprint: nanoid(),
});

export async function enter(call: Call, entry: Entry): Promise<Outcome> {
  const booking = await createBooking(call, entry.service, commandOf(call, entry), {
    idempotency: idempotencyOf(call, entry),
  });
  if (!isRefusal(booking)) return "imported";
  return booking.refused === "idempotency_key_reused" ? "skipped" : booking;
}

export function wasEntered(call: Call, entry: Entry): Promise<boolean> {
  const home = { serviceId: entry.service.id, day: dayOf(entry.service.timezone, entry.wanted.startsAtMs) };
  return serviceDay(call.env, home).hasReceipt(idempotencyOf(call, entry).key);
}
