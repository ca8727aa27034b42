// Open holds across all days, counted in this isolate. Each day also counts its own, exactly.
import { nanoid } from "nanoid";
import type { Booking } from "../../../domain/booking/evolve.ts";
import { tooManyHolds } from "../../../domain/booking/hold.ts";
import { isRefusal, type Refusal } from "../../../domain/refusal.ts";
import { RecentMap } from "./recent.ts";
import { TRACKED_KEYS } from "./requests.ts";

export const HOLDS_PER_DAY = 3;
export const HOLDS_IN_ALL = 6;

/** For each client, when each of its holds lapses. */
const open = new RecentMap<Map<string, number>>(TRACKED_KEYS);

/** Lets `hold` run unless the client has too many. It counts while it is under way, so racing requests cannot slip by. */
export async function countingHold(client: string, hold: () => Promise<Booking | Refusal>): Promise<Booking | Refusal> {
  const nowMs = Date.now();
  const holds = open.get(client) ?? new Map<string, number>();
  open.set(client, holds);
  for (const [key, expiresAtMs] of holds) if (expiresAtMs <= nowMs) holds.delete(key);
  if (holds.size >= HOLDS_IN_ALL) return tooManyHolds(Math.min(...holds.values()) - nowMs);

  const placeholder = nanoid();
  holds.set(placeholder, nowMs + 60_000);
  const outcome = await hold().finally(() => holds.delete(placeholder));
  if (!isRefusal(outcome)) holds.set(outcome.reference, outcome.expiresAtMs ?? 0);
  return outcome;
}

export function forgetHold(client: string, reference: string): void {
  open.get(client)?.delete(reference);
}
