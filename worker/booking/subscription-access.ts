// Reading the subscription that a request names, for the credit of a booking among other things.
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Credit } from "../../domain/booking/state/credit.ts";
import { readReference } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { creditOf, type SubscriptionReading } from "../../domain/plans/credits.ts";
import { tokenOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { subscription } from "../platform/stubs.ts";

const NO_SUBSCRIPTION = refuse("not_found", "no_subscription");

/** A subscription that a caller names. Staff need no token. */
export interface Named {
  reference: string;
  token?: string | undefined;
}

export function accessOf(
  call: Call,
  { reference: typed, token }: Named,
): { reference: string; token: string | null } | Refusal {
  const reference = readReference(typed);
  if (!reference) return NO_SUBSCRIPTION;
  if (call.member) return { reference, token: null };
  return token ? { reference, token } : NO_SUBSCRIPTION;
}

export const namedByRoute = (call: Call): Named => ({ reference: call.params.reference ?? "", token: tokenOf(call) });

export async function readSubscription(call: Call, named = namedByRoute(call)): Promise<SubscriptionReading | Refusal> {
  const access = accessOf(call, named);
  return isRefusal(access) ? access : subscription(call.env, access.reference).read(access.token);
}

/** Whether the plan that a booking is on covers another service too. */
export async function coversService(call: Call, { credit }: Booking, service: string): Promise<boolean> {
  return credit !== undefined && !isRefusal(await creditFor(call, { reference: credit.subscription }, service));
}

export async function creditFor(call: Call, named: Named, service: string): Promise<Credit | Refusal> {
  const statement = await readSubscription(call, named);
  return isRefusal(statement) ? statement : creditOf(statement.subscription, service, call.catalog);
}
