// Counted in the isolate's memory: one call to a binding or to D1 would cost more than the booking that it guards.
import { type Refusal, refuse } from "../../../../domain/core/refusal.ts";
import { type AllowanceName, allowanceOf, type LimitSettings } from "../../allowances.ts";
import { WindowCounter } from "./counter.ts";

export const WINDOW_MS = 60_000;
export const TRACKED_KEYS = 10_000;
const REPEATS_PER_SECOND = 4;

/** Whose allowance a request is taken from. Signing in has its own, so that guests cannot keep staff out. */
export interface Payer {
  kind: "staff" | "guest" | "signIn";
  key: string;
}

const budget = (name: AllowanceName): { name: AllowanceName; counter: WindowCounter } => ({
  name,
  counter: new WindowCounter(WINDOW_MS, TRACKED_KEYS),
});

const signIns = budget("RATE_LIMIT_GUEST_WRITES");
const BUDGETS = {
  staff: { read: budget("RATE_LIMIT_STAFF_READS"), write: budget("RATE_LIMIT_STAFF_WRITES") },
  guest: { read: budget("RATE_LIMIT_GUEST_READS"), write: budget("RATE_LIMIT_GUEST_WRITES") },
  signIn: { read: signIns, write: signIns },
};
const repeats = new WindowCounter(1000, TRACKED_KEYS);

/** FNV-1a. It only tells one client's requests of one second apart, and keeps their tokens out of memory. */
function fingerprintOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/**
 * Counts a request, or refuses it. A refused one is not counted, so a retry loop does not use up the allowance.
 * `body` is null where it is unknown, and such a request is like no other.
 */
export function admit(
  settings: LimitSettings,
  payer: Payer,
  { method, url }: Pick<Request, "method" | "url">,
  body: string | null,
): Refusal | null {
  const nowMs = Date.now();
  const { name, counter } = BUDGETS[payer.kind][method === "GET" ? "read" : "write"];
  const seconds = counter.waitSeconds(payer.key, allowanceOf(settings, name), nowMs);
  if (seconds > 0) return refuse("rate_limited", "too_many_requests", { values: { seconds } });
  if (body !== null) {
    const key = `${payer.key} ${fingerprintOf(`${method} ${url} ${body}`)}`;
    if (repeats.waitSeconds(key, REPEATS_PER_SECOND, nowMs) > 0) return refuse("rate_limited", "too_many_repeats");
    repeats.add(key, nowMs);
  }
  counter.add(payer.key, nowMs);
  return null;
}
