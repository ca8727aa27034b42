import type { JSX } from "preact";
import type { PlanView, UsageView } from "../../../domain/plans/routes.ts";
import { planTerms } from "./strings.ts";
import { formatCredits, formatUsagePeriod } from "./wording.ts";
import "./UsageMeters.css";

type Plan = Pick<PlanView, "quota" | "timezone">;

function Meter({ plan, period }: { plan: Plan; period: UsageView }): JSX.Element {
  const words = planTerms.usage;
  const { used, limit } = period;
  const amount = (credits: number): string => formatCredits(plan, credits);
  return (
    <li>
      <p class="usage-head">
        <span>{formatUsagePeriod(period, plan.timezone)}</span>{" "}
        {limit !== null && <strong>{used < limit ? words.left(amount(limit - used)) : words.noneLeft}</strong>}
      </p>
      {limit !== null && (
        <div class="usage-bar" aria-hidden="true">
          <div style={{ width: `${Math.min(100, (100 * used) / limit)}%` }} />
        </div>
      )}
      <p class="muted small">
        {limit === null ? words.usedFreely(amount(used)) : words.used(amount(used), amount(limit))}
      </p>
    </li>
  );
}

/** One bar for each quota period. */
export function UsageMeters({ plan, usage }: { plan: Plan; usage: readonly UsageView[] }): JSX.Element {
  return (
    <ul class="stack usage">
      {usage.map((period) => (
        <Meter key={period.from} plan={plan} period={period} />
      ))}
    </ul>
  );
}
