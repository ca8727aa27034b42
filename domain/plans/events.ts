import type { DeliveryShapes, Link } from "../booking/state/events.ts";
import type { PaymentMethod, Utm } from "../booking/state/vocabulary.ts";
import type { Plan } from "../catalog/plan.ts";
import type { Actor, Stamp } from "../core/events.ts";
import type { Locale } from "../core/locale.ts";
import type { Span } from "../core/time/days.ts";
import type { SubscriptionEventType } from "./vocabulary.ts";

export interface Subscriber {
  name: string;
  email: string;
  phone: string | null;
}

export interface Claimed {
  /** As it was when claimed. Later edits bind only later subscribers. */
  plan: Plan;
  tokenHash: string;
  origin: string;
  locale: Locale;
  utm?: Utm | undefined;
  /** The earliest start that was asked for. */
  wishedStartMs: number;
}

export interface Invoice {
  /** Counts from 1 within the subscription. */
  number: number;
  /** The index of the billing period. */
  period: number;
  fromMs: number;
  /** Null for a plan that is paid once. */
  toMs: number | null;
  priceMinor: number;
  signUpFeeMinor: number;
  currency: string;
}

type Nothing = Record<string, never>;
type Reasoned = { reason: string } | null;

interface Shapes extends DeliveryShapes {
  created: { data: Claimed; personal: Subscriber | null };
  approved: { data: { startsAtMs: number } };
  rejected: { data: Nothing; personal: Reasoned };
  cancelled: { data: { cancelsAtMs: number }; personal: Reasoned };
  cancellation_revoked: { data: Nothing };
  suspended: { data: Span; personal: Reasoned };
  resumed: { data: Nothing };
  invoiced: { data: Invoice };
  invoice_paid: { data: { number: number; method: PaymentMethod } };
  link_replaced: { data: Link; personal: { email: string } | null };
  link_resent: { data: Nothing };
  erased: { data: Nothing };
}

export type SubscriptionDraft = {
  [Type in SubscriptionEventType]: { type: Type; actor: Actor } & Shapes[Type];
}[SubscriptionEventType];

export type SubscriptionEvent = SubscriptionDraft & Stamp;
