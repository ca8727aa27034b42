import type { JSX } from "preact";
import type { OwnSubscription } from "../../../domain/accounts/routes.ts";
import { Icon } from "../../ui/Icon.tsx";
import { isOver, presentUsage } from "../../ui/plans/coverage.ts";
import { SubscriptionBadge } from "../../ui/plans/SubscriptionBadge.tsx";
import { UsageMeters } from "../../ui/plans/UsageMeters.tsx";
import { Link } from "../../ui/router.tsx";
import { subscriptionPath } from "../plans/subscription/remembered.ts";
import "../panels/link-rows.css";

export function PlanList({ entries }: { entries: OwnSubscription[] }): JSX.Element {
  return (
    <ul class="link-rows">
      {entries.map(({ subscription, manageToken }) => (
        <li key={subscription.reference}>
          <Link href={`${subscriptionPath(subscription.reference)}#token=${manageToken}`}>
            <div>
              <div class="sheet-title">
                <h3>{subscription.planName}</h3>
                <SubscriptionBadge status={subscription.status} />
              </div>
              {!isOver(subscription) && (
                <UsageMeters plan={subscription.terms} usage={presentUsage(subscription.usage)} />
              )}
            </div>
            <Icon name="right" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
