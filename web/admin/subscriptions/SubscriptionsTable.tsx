import type { JSX } from "preact";
import type { ListedSubscription } from "../../../domain/api/subscription-list.ts";
import { formatReference } from "../../../domain/booking/reference.ts";
import { RUNNING_STATUSES } from "../../../domain/plans/listing.ts";
import { admin } from "../../strings/admin.ts";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { common } from "../../strings/common.ts";
import { planTerms } from "../../strings/plan-terms.ts";
import { SubscriptionBadge } from "../../ui/plans/SubscriptionBadge.tsx";
import { formatCredits, formatPlanDate } from "../../ui/plans/wording.ts";
import { Link } from "../../ui/router.tsx";
import { LIST_PATH } from "./filters.ts";
import "../desk/listing/RecordTable.css";

const HEADINGS = [text.subscriber, text.term, text.plan, common.labels.status, common.labels.reference];

function presentUsageOf({ status, terms, usage = [] }: ListedSubscription): string | null {
  const present = usage.find(({ to }) => to === null || Date.parse(to) > Date.now());
  if (!terms || !present?.limit || !RUNNING_STATUSES.includes(status)) return null;
  return planTerms.usage.left(formatCredits(terms, Math.max(0, present.limit - present.used)));
}

function Row({ subscription }: { subscription: ListedSubscription }): JSX.Element {
  const { reference, startsAt, endsAt, timezone, invoices = [] } = subscription;
  const dateOf = (at: string): string => formatPlanDate(at, timezone);
  const unpaid = invoices.filter(({ paidAt }) => paidAt === null).length;
  return (
    <tr>
      <th scope="row" class="cell-guest">
        <Link href={`${LIST_PATH}/${reference}`}>{subscription.name ?? admin.nameless}</Link>
        <small>{subscription.email}</small>
      </th>
      <td class="cell-when">
        <span>{startsAt ? text.starts(dateOf(startsAt)) : null}</span>{" "}
        <small>{endsAt && text.ends(dateOf(endsAt))}</small>
      </td>
      <td class="cell-service">
        <span>{subscription.planName}</span> <small>{presentUsageOf(subscription)}</small>{" "}
        <small>{unpaid > 0 && text.unpaid(unpaid)}</small>
      </td>
      <td class="cell-status">
        <SubscriptionBadge status={subscription.status} />
      </td>
      <td class="cell-reference">
        <code>{formatReference(reference)}</code>
      </td>
    </tr>
  );
}

/** It has the look of the list of bookings, cards on a phone included. */
export function SubscriptionsTable({ subscriptions }: { subscriptions: ListedSubscription[] }): JSX.Element {
  const headings = HEADINGS.map((heading) => (
    <th key={heading} scope="col" class="eyebrow">
      {heading}
    </th>
  ));
  return (
    <table class="bookings" aria-label={admin.pages.subscriptions}>
      <thead>
        <tr>{headings}</tr>
      </thead>
      <tbody>
        {subscriptions.map((each) => (
          <Row key={each.reference} subscription={each} />
        ))}
      </tbody>
    </table>
  );
}
