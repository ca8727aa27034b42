import type { SubscriptionView } from "../../../../domain/plans/routes.ts";
import { formatInstant } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { planTerms } from "../../../ui/plans/strings.ts";
import { subscriptionText as text } from "./strings.ts";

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
