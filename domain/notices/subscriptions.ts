// What a subscriber is told. `subscription` is the state just after the event.

import type { Catalog } from "../catalog/catalog.ts";
import type { Locale } from "../core/locale.ts";
import { formatAmount } from "../core/money.ts";
import { formatReference } from "../core/reference.ts";
import { fill } from "../core/text/fill.ts";
import type { SubscriptionEvent } from "../plans/events.ts";
import type { Subscription } from "../plans/evolve.ts";
import { viewInvoices, viewSubscription } from "../plans/views.ts";
import { inZoneOf } from "./appointment.ts";
import { type Details, type Letter, LINK_PLACEHOLDER } from "./layout.ts";
import { greetingOf } from "./letters.ts";
import type { Message } from "./message.ts";
import { signed } from "./paragraphs.ts";
import type { MailKind } from "./settings.ts";
import { noticeStrings } from "./strings.ts";
import { timeTextOf } from "./times.ts";

type News = keyof typeof noticeStrings.en.subscriptionMail.news;

const NEWS: Partial<Record<SubscriptionEvent["type"], News>> = {
  approved: "started",
  rejected: "rejected",
  cancelled: "cancelled",
  cancellation_revoked: "continued",
  suspended: "suspended",
  resumed: "resumed",
  invoiced: "invoiced",
  link_replaced: "link",
  link_resent: "link",
};

const KINDS: Partial<Record<News, MailKind>> = { started: "subscription_started", invoiced: "subscription_invoiced" };

/** A subscription that is approved at once gets one message, not two. */
const newsOf = ({ type, actor }: SubscriptionEvent, { plan }: Subscription): News | undefined =>
  type === "created" && plan.requiresApproval && actor.type === "guest" ? "requested" : NEWS[type];

function rowsOf(event: SubscriptionEvent, subscription: Subscription): Details {
  const { locale, plan } = subscription;
  const { timezone } = plan;
  const { labels } = noticeStrings[locale].subscriptionMail;
  const when = (at: string | null): string | null =>
    at && inZoneOf({ locale, timezone }, timeTextOf(locale, timezone, Date.parse(at)));
  const invoice = event.type === "invoiced" && viewInvoices(subscription).at(-1);
  if (invoice) {
    const money = (amountMinor: number): string => formatAmount(locale, amountMinor, invoice.currency);
    return [
      [labels.invoice, invoice.code],
      [labels.from, when(invoice.from)],
      [labels.to, when(invoice.to)],
      [labels.amount, money(invoice.totalMinor)],
      [labels.signUpFee, invoice.signUpFeeMinor > 0 ? money(invoice.signUpFeeMinor) : null],
    ];
  }
  const view = viewSubscription(subscription, event.atMs);
  const isStart = event.type === "approved";
  const personal = "personal" in event && event.actor.type !== "guest" ? event.personal : null;
  return [
    [labels.starts, isStart ? when(view.startsAt) : null],
    [labels.trialEnds, isStart ? when(view.trialEndsAt) : null],
    [labels.pausedUntil, when(view.suspendedUntil)],
    [labels.ends, when(view.endsAt)],
    [noticeStrings[locale].mail.labels.reason, personal && "reason" in personal ? personal.reason : null],
  ];
}

export function subscriberLetterOf(
  news: News,
  { name, plan, reference, rows }: { name: string; plan: string; reference: string; rows: Details },
  { locale, link }: { locale: Locale; link: string },
): Letter {
  const { labels, open, news: words } = noticeStrings[locale].subscriptionMail;
  return {
    subject: fill(words[news].subject, { plan }),
    paragraphs: [greetingOf(locale, name), words[news].opening],
    details: [[labels.plan, plan], ...rows, [labels.reference, formatReference(reference)]],
    action: news === "rejected" ? null : { label: open, link },
  };
}

export function composeSubscriberMessage(
  event: SubscriptionEvent,
  subscription: Subscription,
  catalog: Catalog,
): Message | null {
  const { subscriber, locale, plan, reference } = subscription;
  const news = newsOf(event, subscription);
  if (!news || !subscriber) return null;
  const facts = { name: subscriber.name, plan: plan.name, reference, rows: rowsOf(event, subscription) };
  const letter = subscriberLetterOf(news, facts, { locale, link: LINK_PLACEHOLDER });
  return { recipient: subscriber.email, ...signed(letter, KINDS[news] ?? null, catalog, locale) };
}
