// How routes reach a subscription.

import { customAlphabet } from "nanoid";
import type { Utm } from "../../domain/booking/state/vocabulary.ts";
import type { Plan } from "../../domain/catalog/plan.ts";
import { type Locale, localeOf } from "../../domain/core/locale.ts";
import { REFERENCE_ALPHABET } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { dayOfDate } from "../../domain/core/time/days.ts";
import { instantOf } from "../../domain/core/time/zones.ts";
import { hashOf, subscriptionTokenOf, subscriptionUrlOf } from "../../domain/core/token.ts";
import { checkNotBlocked } from "../../domain/customers/block.ts";
import type { SubscriptionCommand } from "../../domain/plans/decide.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import type { SubscriptionView } from "../../domain/plans/routes.ts";
import { viewSubscription } from "../../domain/plans/views.ts";
import { accessOf, namedByRoute, readSubscription } from "../booking/subscription-access.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import { actorOf, idempotencyOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { subscription } from "../platform/stubs.ts";
import { readdressBookings } from "./readdress-bookings.ts";

const REFERENCE_LENGTH = 12;
const randomReference = customAlphabet(REFERENCE_ALPHABET, REFERENCE_LENGTH);

/** A subscription has no home to remember a key in, so a repeated request must name the same object. */
const referenceFromKey = (hex: string): string =>
  Array.from(
    { length: REFERENCE_LENGTH },
    (_, index) => REFERENCE_ALPHABET[Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16) % 32],
  ).join("");

async function send(call: Call, command: SubscriptionCommand): Promise<Subscription | Refusal> {
  const access = accessOf(call, namedByRoute(call));
  if (isRefusal(access)) return access;
  const idempotency = idempotencyOf(call, access.reference);
  if (isRefusal(idempotency)) return idempotency;
  return subscription(call.env, access.reference).execute({ command, token: access.token, idempotency });
}

export async function changeSubscription(
  call: Call,
  command: SubscriptionCommand,
): Promise<{ subscription: SubscriptionView } | Refusal> {
  const state = await send(call, command);
  return isRefusal(state) ? state : { subscription: viewSubscription(state, Date.now()) };
}

interface WithLink {
  subscription: SubscriptionView;
  manageToken: string;
  manageUrl: string;
}

function viewWithLink({ env, url }: Call, state: Subscription, nowMs: number): WithLink {
  const manageToken = subscriptionTokenOf(env.LINK_SECRET, state);
  const manageUrl = subscriptionUrlOf(baseUrlOf(env, url.origin), state.reference, manageToken);
  return { subscription: viewSubscription(state, nowMs), manageToken, manageUrl };
}

export async function sendLink(
  call: Call & { body: { replace: boolean; email?: string | undefined } },
): Promise<WithLink | Refusal> {
  const reading = await readSubscription(call);
  if (isRefusal(reading)) return reading;
  const { reference, subscriber, linkGeneration: present = 0 } = reading.subscription;
  const email = call.body.email === subscriber?.email ? undefined : call.body.email;
  const linkGeneration = present + 1;
  const link = {
    linkGeneration,
    tokenHash: hashOf(subscriptionTokenOf(call.env.LINK_SECRET, { reference, linkGeneration })),
  };
  const actor = actorOf(call);
  const state = await send(
    call,
    call.body.replace || email ? { type: "replace_link", actor, link, email } : { type: "resend_link", actor },
  );
  if (isRefusal(state)) return state;
  const refusal = call.body.email && (await readdressBookings(call, reference, call.body.email));
  return refusal || viewWithLink(call, state, Date.now());
}

interface Claim {
  name: string;
  email: string;
  phone?: string | undefined;
  locale?: Locale | undefined;
  utm?: Utm | undefined;
  startsOn?: string | undefined;
  planVersion?: number | undefined;
}

export async function claimPlan(call: Call & { body: Claim }, plan: Plan): Promise<WithLink | Refusal> {
  const { env, url, body } = call;
  const idempotency = idempotencyOf(call, plan.slug);
  if (isRefusal(idempotency)) return idempotency;
  const blocked = !call.member && checkNotBlocked(call.catalog, env.LINK_SECRET, body);
  if (blocked) return blocked;
  const reference = idempotency ? referenceFromKey(idempotency.key) : randomReference();
  const claimed = {
    plan,
    tokenHash: hashOf(subscriptionTokenOf(env.LINK_SECRET, { reference })),
    origin: url.origin,
    utm: body.utm,
    locale: body.locale ?? localeOf(call.request.headers.get("accept-language")),
    wishedStartMs: body.startsOn ? instantOf(plan.timezone, dayOfDate(body.startsOn), 0) : 0,
  };
  const subscriber = { name: body.name, email: body.email, phone: body.phone ?? null };
  const command = { type: "claim", actor: actorOf(call), claimed, subscriber, planVersion: body.planVersion } as const;
  const state = await subscription(env, reference).execute({ command, token: null, idempotency });
  return isRefusal(state) ? state : viewWithLink(call, state, state.updatedAtMs);
}
