import type { JSX } from "preact";
import type { PlanView } from "../../../domain/plans/routes.ts";
import { formatPlanPrice, formatQuota } from "../../ui/plans/wording.ts";
import { Link } from "../../ui/router.tsx";
import { words } from "./strings.ts";

export function Plans({ plans }: { plans: PlanView[] }): JSX.Element | null {
  if (plans.length === 0) return null;
  return (
    <section class="front-section">
      <h2>{words.plans}</h2>
      <ul class="front-rows">
        {plans.map((plan) => (
          <li key={plan.slug} class="front-service">
            <h3>
              <Link href="/plans">{plan.name}</Link>
            </h3>
            <p class="front-price">{formatPlanPrice(plan)}</p>
            <p class="front-facts muted small">{formatQuota(plan)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
