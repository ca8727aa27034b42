// Requests about the run's subscription.
import type { SubscriptionCommand } from "../../../domain/plans/decide.ts";
import { type Business, SUBSCRIBER, SUBSCRIPTION, SUBSCRIPTION_KEEPER, TICK_MS } from "../business.ts";
import type { Story } from "../story.ts";
import { anyone, type Occasion, type Request, staff } from "./request.ts";

const manage = ({ id }: Occasion, command: SubscriptionCommand): Request => ({
  home: SUBSCRIPTION_KEEPER,
  hasKey: true,
  asked: {},
  detail: command,
  send: (stub) => stub.manage({ command, token: null, idempotency: { key: id, fingerprint: id } }),
});

/** The first request of a business that sells a plan. */
export function subscribe(occasion: Occasion, plan: NonNullable<Business["plan"]>): Request {
  const claimed = {
    plan,
    tokenHash: SUBSCRIPTION,
    origin: "https://example.com",
    locale: "en",
    wishedStartMs: 0,
  } as const;
  return manage(occasion, {
    type: "claim",
    actor: anyone(occasion),
    claimed,
    subscriber: { ...SUBSCRIBER, phone: null },
  });
}

/** Until shortly after the start of this booking, so that later ones keep their cover. */
export const suspend = (occasion: Occasion, { state }: Story): Request =>
  manage(occasion, { type: "suspend", actor: staff(occasion), untilMs: state.place.startsAtMs + TICK_MS });

export const resume = (occasion: Occasion): Request => manage(occasion, { type: "resume", actor: staff(occasion) });

export function administer(occasion: Occasion): Request {
  const { random, business } = occasion;
  const actor = staff(occasion);
  const commands: SubscriptionCommand[] = [
    { type: "suspend", actor, untilMs: random.pick(business.startsAtMs) },
    { type: "cancel", actor, isImmediate: random.chance(0.3) },
    { type: "revoke", actor },
    { type: "mark_paid", actor, number: 1, method: "cash" },
  ];
  return manage(occasion, random.pick(commands));
}
