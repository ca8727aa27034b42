import type { Span } from "../core/time/days.ts";
import type { Claimed, Invoice, Subscriber, SubscriptionEvent } from "./events.ts";

export interface IssuedInvoice extends Invoice {
  issuedAtMs: number;
  paidAtMs: number | null;
}

/** It stores dates, not a status: the status follows from them and the time (see `statusOf`). */
export interface Subscription extends Claimed {
  reference: string;
  /** Null once erased. */
  subscriber: Subscriber | null;
  /** Null until approved. */
  startsAtMs: number | null;
  approvedAtMs: number | null;
  rejectedAtMs: number | null;
  cancelledAtMs: number | null;
  cancelsAtMs: number | null;
  suspensions: Span[];
  invoices: IssuedInvoice[];
  /** How often its link was replaced. */
  linkGeneration?: number;
  revision: number;
  createdAtMs: number;
  updatedAtMs: number;
}

/** Ends a suspension that is still running. */
const endedAt = (suspensions: readonly Span[], atMs: number): Span[] =>
  suspensions.map((span) => ({ ...span, toMs: Math.min(span.toMs, atMs) }));

/** Suspending again moves the end of a running suspension, so that billing sees one unbroken pause. */
function suspendedFor(suspensions: readonly Span[], span: Span): Span[] {
  const last = suspensions.at(-1);
  return last && last.toMs >= span.fromMs
    ? suspensions.with(-1, { fromMs: last.fromMs, toMs: span.toMs })
    : [...suspensions, span];
}

function changeOf(
  state: Subscription,
  event: Exclude<SubscriptionEvent, { type: "created" }>,
): Partial<Subscription> | null {
  const { atMs } = event;
  switch (event.type) {
    case "approved":
      return { startsAtMs: event.data.startsAtMs, approvedAtMs: atMs };
    case "rejected":
      return { rejectedAtMs: atMs };
    case "cancelled":
      return { cancelsAtMs: event.data.cancelsAtMs, cancelledAtMs: atMs };
    case "cancellation_revoked":
      return { cancelsAtMs: null, cancelledAtMs: null };
    case "suspended":
      return { suspensions: suspendedFor(state.suspensions, event.data) };
    case "resumed":
      return { suspensions: endedAt(state.suspensions, atMs) };
    case "invoiced":
      return { invoices: [...state.invoices, { ...event.data, issuedAtMs: atMs, paidAtMs: null }] };
    case "invoice_paid":
      return {
        invoices: state.invoices.map((each) =>
          each.number === event.data.number ? { ...each, paidAtMs: atMs } : each,
        ),
      };
    case "link_replaced":
      return { ...event.data, subscriber: state.subscriber && { ...state.subscriber, ...event.personal } };
    case "erased":
      return { subscriber: null };
    case "link_resent":
    case "notification_sent":
    case "notification_failed":
    case "webhook_sent":
    case "webhook_failed":
      return null;
  }
}

export function evolveSubscription(state: Subscription | null, event: SubscriptionEvent): Subscription {
  const { reference, sequence: revision, atMs } = event;
  if (event.type === "created") {
    const undecided = {
      startsAtMs: null,
      approvedAtMs: null,
      rejectedAtMs: null,
      cancelledAtMs: null,
      cancelsAtMs: null,
    };
    return {
      ...event.data,
      ...undecided,
      reference,
      subscriber: event.personal,
      suspensions: [],
      invoices: [],
      revision,
      createdAtMs: atMs,
      updatedAtMs: atMs,
    };
  }
  if (state === null) throw new Error(`the trail of ${reference} starts with ${event.type}`);
  const change = changeOf(state, event);
  return change === null ? { ...state, revision } : { ...state, ...change, revision, updatedAtMs: atMs };
}
