import type { JSX } from "preact";
import type { CustomerSubscription } from "../../../../domain/customers/routes.ts";
import { isOver, presentUsage } from "../../../ui/plans/coverage.ts";
import { SubscriptionBadge } from "../../../ui/plans/SubscriptionBadge.tsx";
import { UsageMeters } from "../../../ui/plans/UsageMeters.tsx";
import { Link } from "../../../ui/router.tsx";
import { Card } from "../../desk/record/Card.tsx";
import { customersText as text } from "../strings.ts";

/** Those that still run come first, with what is left in the present period. */
export function Plans({ subscriptions }: { subscriptions: CustomerSubscription[] }): JSX.Element | null {
  if (subscriptions.length === 0) return null;
  return (
    <Card title={text.plans}>
      <ul class="plain-list panel-rows customer-plans">
        {subscriptions
          .toSorted((a, b) => Number(isOver(a)) - Number(isOver(b)))
          .map((each) => (
            <li key={each.reference}>
              <Link href={`/admin/subscriptions/${each.reference}`}>{each.planName}</Link>
              <SubscriptionBadge status={each.status} />
              {!isOver(each) && <UsageMeters plan={each.terms} usage={presentUsage(each.usage)} />}
            </li>
          ))}
      </ul>
    </Card>
  );
}
