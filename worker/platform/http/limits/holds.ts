// Open holds across all days, counted in this isolate. Each day also counts its own, exactly.
import type { Booking } from "../../../../domain/booking/state/booking.ts";
import { tooManyHolds } from "../../../../domain/booking/waitlist/hold.ts";
import { isRefusal, type Refusal } from "../../../../domain/core/refusal.ts";
import { RecentMap } from "./recent.ts";
import { TRACKED_KEYS } from "./requests.ts";

export const HOLDS_PER_DAY = 3;
const HOLDS_IN_ALL = 6;

/** How long a request counts if its answer never comes. */
const UNDER_WAY_MS = 60_000;

interface OpenHold {
  /** Null while it is under way. */
  reference: string | null;
  expiresAtMs: number;
}

/** For each client, its holds by the request that made them. */
const open = new RecentMap<Map<string, OpenHold>>(TRACKED_KEYS);

/**
 * Lets `hold` run unless the client has too many. It counts while it is under way, so racing requests cannot slip by.
 * Requests with the same `requestId` are repeats, which the home answers with one hold.
 */
export async function countingHold(
  client: string,
  requestId: string,
  hold: () => Promise<Booking | Refusal>,
): Promise<Booking | Refusal> {
  const nowMs = Date.now();
  const holds = open.get(client) ?? new Map<string, OpenHold>();
  open.set(client, holds);
  for (const [id, { expiresAtMs }] of holds) if (expiresAtMs <= nowMs) holds.delete(id);
  if (!holds.has(requestId)) {
    const ends = [...holds.values()].map(({ expiresAtMs }) => expiresAtMs);
    if (ends.length >= HOLDS_IN_ALL) return tooManyHolds(Math.min(...ends) - nowMs);
    holds.set(requestId, { reference: null, expiresAtMs: nowMs + UNDER_WAY_MS });
  }
  try {
    const outcome = await hold();
    if (!isRefusal(outcome))
      holds.set(requestId, { reference: outcome.reference, expiresAtMs: outcome.expiresAtMs ?? 0 });
    return outcome;
  } finally {
    if (holds.get(requestId)?.reference === null) holds.delete(requestId);
  }
}

export function forgetHold(client: string, reference: string): void {
  const holds = open.get(client);
  for (const [id, hold] of holds ?? []) if (hold.reference === reference) holds?.delete(id);
}
