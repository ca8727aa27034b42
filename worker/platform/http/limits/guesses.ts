// Failed attempts to pass as staff. They are counted by address, apart from every other allowance.

import { type Refusal, refuse } from "../../../../domain/core/refusal.ts";
import { hashOf } from "../../../../domain/core/token.ts";
import { allowanceOf, areLimitsOn, type LimitSettings } from "../../allowances.ts";
import { WindowCounter } from "./counter.ts";
import { RecentMap } from "./recent.ts";
import { type Payer, TRACKED_KEYS, WINDOW_MS } from "./requests.ts";

const failures = new WindowCounter(WINDOW_MS, TRACKED_KEYS);

/** Refuses a client that has failed too often. */
export function checkFailures(settings: LimitSettings, client: string): Refusal | null {
  if (!areLimitsOn(settings)) return null;
  const seconds = failures.waitSeconds(client, allowanceOf(settings, "RATE_LIMIT_FAILED_SIGN_INS"), Date.now());
  return seconds > 0 ? refuse("rate_limited", "too_many_guesses", { values: { seconds } }) : null;
}

/** Counts a failure, and gives the answer to it. */
export function countFailure(settings: LimitSettings, client: string, refusal: Refusal): Refusal {
  const stopped = checkFailures(settings, client);
  if (!stopped && areLimitsOn(settings)) failures.add(client, Date.now());
  return stopped ?? refusal;
}

/** Bearer keys that have worked from an address. This proves nothing; it only decides what a request is counted as. */
const keysInUse = new RecentMap<Payer>(TRACKED_KEYS);

export const keyUseOf = (client: string, key: string): string => `${client} ${hashOf(key)}`;

export const payerOfKeyUse = (use: string): Payer | undefined => keysInUse.get(use);

export function noteKeyUse(use: string, payer: Payer | null): void {
  if (payer) keysInUse.set(use, payer);
  else keysInUse.delete(use);
}
