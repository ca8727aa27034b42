import type { SubscriptionView } from "../../../domain/api/plans.ts";
import { subscriptionText as text } from "../../strings/admin-subscription.ts";
import { common } from "../../strings/common.ts";
import { formatInstant } from "../../strings/format.ts";
import { planTerms } from "../../strings/plan-terms.ts";

const DATES = ["startsAt", "trialEndsAt", "suspendedUntil", "canceledAt", "endsAt", "nextBilledAt"] as const;

export interface Fact {
  key: keyof SubscriptionView;
  label: string;
  wordsOf: (subscription: SubscriptionView) => string | null;
}

/** With the year, since a term may run for several. */
export const formatDue = (instant: string, zone: string): string =>
  formatInstant(instant, zone, { dateStyle: "medium", timeStyle: "short" });

/** What staff read about a subscription. */
export const FACTS: Fact[] = [
  { key: "status", label: common.labels.status, wordsOf: ({ status }) => planTerms.statuses[status] },
  ...DATES.map(
    (key): Fact => ({
      key,
      label: text.facts[key],
      wordsOf: ({ [key]: at, timezone }) => at && formatDue(at, timezone),
    }),
  ),
  ...(["name", "email", "phone"] as const).map(
    (key): Fact => ({ key, label: common.labels[key], wordsOf: (subscription) => subscription[key] }),
  ),
];
