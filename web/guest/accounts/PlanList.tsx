import type { JSX } from "preact";
import type { OwnSubscription } from "../../../domain/accounts/routes.ts";
import { isOver, presentUsage } from "../../ui/plans/coverage.ts";
import { SubscriptionBadge } from "../../ui/plans/SubscriptionBadge.tsx";
import { UsageMeters } from "../../ui/plans/UsageMeters.tsx";
import { Link } from "../../ui/router.tsx";
import { subscriptionPath } from "../plans/subscription/remembered.ts";

export function PlanList({ entries }: { entries: OwnSubscription[] }): JSX.Element {
  return (
    <ul class="account-bookings">
      {entries.map(({ subscription, manageToken }) => (
        <li key={subscription.reference}>
          <Link href={`${subscriptionPath(subscription.reference)}#token=${manageToken}`} class="card">
            <div class="cluster">
              <h3>{subscription.planName}</h3>
              <SubscriptionBadge status={subscription.status} />
            </div>
            {!isOver(subscription) && (
              <UsageMeters plan={subscription.terms} usage={presentUsage(subscription.usage)} />
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}
