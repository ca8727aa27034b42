// Booking a row, once. Its identity is the idempotency key, so the home's receipt outlives moves and cancellations.

import { nanoid } from "nanoid";
import type { Book } from "../../domain/booking/lifecycle/book.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { sign } from "../../domain/core/token.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { createBooking } from "../booking/commands.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { serviceDay } from "../platform/stubs.ts";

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
