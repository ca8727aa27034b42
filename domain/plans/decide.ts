import type { Link } from "../booking/state/events.ts";
import type { PaymentMethod } from "../booking/state/vocabulary.ts";
import { type Actor, SYSTEM } from "../core/events.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { HOUR_MS } from "../core/time/days.ts";
import type { Claimed, Subscriber, SubscriptionDraft } from "./events.ts";
import type { Subscription } from "./evolve.ts";
import { cancelsAtMsFor, startOfDayMs, statusOf } from "./periods.ts";

type Reasoned = { reason?: string | undefined };

export type SubscriptionCommand = {
  actor: Actor;
} /** `planVersion` is the one that the guest was shown. If the plan has been edited since, they are asked again. */ & (
  | { type: "claim"; claimed: Claimed; subscriber: Subscriber; planVersion?: number | undefined }
  | { type: "approve" | "resume" | "revoke" }
  | ({ type: "reject" } & Reasoned)
  | ({ type: "suspend"; untilMs: number } & Reasoned)
  /** `expectedCancelsAtMs` is the date that the guest was told. If it is now later, they are asked again. */
  | ({ type: "cancel"; isImmediate?: boolean | undefined; expectedCancelsAtMs?: number | undefined } & Reasoned)
  | { type: "resend_link" }
  /** With `email`, the subscriber's address is corrected too. */
  | { type: "replace_link"; link: Link; email?: string | undefined }
  | { type: "mark_paid"; number: number; method: PaymentMethod }
);

type Of<Type> = Extract<SubscriptionCommand, { type: Type }>;
type Decision = SubscriptionDraft[] | Refusal;

const NOT_NOW = refuse("invalid_transition", "subscription_status");

const reasonOf = ({ reason }: Reasoned): { reason: string } | null => (reason ? { reason } : null);

const approved = (actor: Actor, { plan, wishedStartMs }: Claimed, nowMs: number): SubscriptionDraft => ({
  type: "approved",
  actor,
  data: { startsAtMs: Math.max(wishedStartMs, startOfDayMs(plan, nowMs)) },
});

export function checkClaim({ actor, claimed: { plan }, planVersion = plan.version }: Of<"claim">): Refusal | null {
  if (actor.type === "guest" && !plan.active) return refuse("not_found", "no_plan");
  return planVersion === plan.version ? null : refuse("price_changed", "plan_changed", { field: "planVersion" });
}

function claim({ actor, claimed, subscriber }: Of<"claim">, nowMs: number): Decision {
  const created: SubscriptionDraft = { type: "created", actor, data: claimed, personal: subscriber };
  return claimed.plan.requiresApproval && actor.type === "guest"
    ? [created]
    : [created, approved(SYSTEM, claimed, nowMs)];
}

function cancel(subscription: Subscription, command: Of<"cancel">, nowMs: number): Decision {
  if (subscription.cancelsAtMs !== null && !command.isImmediate) return NOT_NOW;
  const cancelsAtMs = command.isImmediate ? nowMs : cancelsAtMsFor(subscription, nowMs);
  // Where it takes effect at once or after a plain notice, the date moves with the clock; that is no change.
  const toleranceMs = HOUR_MS;
  if (cancelsAtMs > (command.expectedCancelsAtMs ?? cancelsAtMs) + toleranceMs)
    return refuse("price_changed", "end_changed");
  return [{ type: "cancelled", actor: command.actor, data: { cancelsAtMs }, personal: reasonOf(command) }];
}

function markPaid({ invoices }: Subscription, { actor, number, method }: Of<"mark_paid">): Decision {
  const invoice = invoices.find((each) => each.number === number);
  if (!invoice) return refuse("not_found", "no_invoice");
  return invoice.paidAtMs === null
    ? [{ type: "invoice_paid", actor, data: { number, method } }]
    : refuse("invalid_transition", "paid_already");
}

function sendLink(
  { subscriber, linkGeneration = 0 }: Subscription,
  command: Of<"resend_link" | "replace_link">,
): Decision {
  if (!subscriber) return refuse("invalid_transition", "erased");
  if (command.type === "resend_link") return [{ type: "link_resent", actor: command.actor, data: {} }];
  const { actor, link, email } = command;
  if (link.linkGeneration !== linkGeneration + 1) return refuse("unavailable", "try_again");
  return [{ type: "link_replaced", actor, data: link, personal: email ? { email } : null }];
}

export function decideSubscription(
  command: SubscriptionCommand,
  subscription: Subscription | null,
  nowMs: number,
): Decision {
  if (command.type === "claim") return checkClaim(command) ?? claim(command, nowMs);
  if (subscription === null) return refuse("not_found", "no_subscription");
  if (command.type === "mark_paid") return markPaid(subscription, command);
  if (command.type === "resend_link" || command.type === "replace_link") return sendLink(subscription, command);
  const status = statusOf(subscription, nowMs);
  if (status === "rejected" || status === "expired") return NOT_NOW;
  const { actor } = command;
  switch (command.type) {
    case "approve":
      return status === "requested" ? [approved(actor, subscription, nowMs)] : NOT_NOW;
    case "reject":
      return status === "requested" ? [{ type: "rejected", actor, data: {}, personal: reasonOf(command) }] : NOT_NOW;
    case "cancel":
      return cancel(subscription, command, nowMs);
    case "revoke":
      return subscription.cancelsAtMs === null ? NOT_NOW : [{ type: "cancellation_revoked", actor, data: {} }];
    case "suspend":
      if (command.untilMs <= nowMs) return refuse("invalid_input", "not_in_future", { field: "until" });
      if (status === "requested") return NOT_NOW;
      return [
        { type: "suspended", actor, data: { fromMs: nowMs, toMs: command.untilMs }, personal: reasonOf(command) },
      ];
    case "resume":
      return status === "suspended" ? [{ type: "resumed", actor, data: {} }] : NOT_NOW;
  }
}
