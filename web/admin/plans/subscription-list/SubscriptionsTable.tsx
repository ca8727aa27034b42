import type { JSX } from "preact";
import type { ListedSubscription } from "../../../../domain/plans/list-routes.ts";
import { RUNNING_STATUSES } from "../../../../domain/plans/listing.ts";
import { admin } from "../../../staff/strings.ts";
import { presentUsage } from "../../../ui/plans/coverage.ts";
import { SubscriptionBadge } from "../../../ui/plans/SubscriptionBadge.tsx";
import { planTerms } from "../../../ui/plans/strings.ts";
import { formatCredits, formatPlanDate } from "../../../ui/plans/wording.ts";
import { type RecordRow, RecordTable } from "../../desk/listing/RecordTable.tsx";
import { LIST_PATH } from "./filters.ts";
import { subscriptionList as text } from "./strings.ts";

function presentUsageOf({ status, terms, usage = [] }: ListedSubscription): string | null {
  const [present] = presentUsage(usage);
  if (!terms || !present?.limit || !RUNNING_STATUSES.includes(status)) return null;
  return planTerms.usage.left(formatCredits(terms, Math.max(0, present.limit - present.used)));
}

function rowOf(subscription: ListedSubscription): RecordRow {
  const { reference, startsAt, endsAt, timezone, invoices = [] } = subscription;
  const unpaid = invoices.filter(({ paidAt }) => paidAt === null).length;
  const standing = [presentUsageOf(subscription), unpaid > 0 && text.unpaid(unpaid)];
  return {
    href: `${LIST_PATH}/${reference}`,
    who: [subscription.name, subscription.email],
    when: [
      startsAt && text.starts(formatPlanDate(startsAt, timezone)),
      endsAt && text.ends(formatPlanDate(endsAt, timezone)),
    ],
    what: [subscription.planName, standing.filter(Boolean).join(" · ")],
    badge: <SubscriptionBadge status={subscription.status} />,
    reference,
  };
}

export const SubscriptionsTable = ({ subscriptions }: { subscriptions: ListedSubscription[] }): JSX.Element => (
  <RecordTable
    label={admin.pages.subscriptions}
    headings={[text.subscriber, text.term, text.plan, text.reference]}
    rows={subscriptions.map(rowOf)}
  />
);
