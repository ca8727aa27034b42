import type { JSX } from "preact";
import type { PlanView } from "../../../domain/plans/routes.ts";
import { api } from "../../api/client.ts";
import { LinkedText } from "../../ui/LinkedText.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { PlanTerms } from "../../ui/plans/PlanTerms.tsx";
import { Link, url } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Claim } from "./Claim.tsx";
import { guestPlans as words } from "./strings.ts";
import { ownPlan, subscriptionPath } from "./subscription/remembered.ts";
import "../panels/panels.css";
import "./Plans.css";

function PlanCard({ plan }: { plan: PlanView }): JSX.Element {
  return (
    <li class="card panel">
      <h2>{plan.name}</h2>
      {plan.description && (
        <p class="muted">
          <LinkedText text={plan.description} />
        </p>
      )}
      <PlanTerms plan={plan} />
      <Link class="button primary" href={`/plans?plan=${plan.slug}`} aria-label={words.chooseNamed(plan.name)}>
        {words.choose}
      </Link>
    </li>
  );
}

/** `/plans`, and `/plans?plan=` to claim one. */
export function Plans(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/plans", { signal }), []);
  const wanted = url.value.searchParams.get("plan");
  const chosen = load.data?.plans.find(({ slug }) => slug === wanted);
  const own = ownPlan();
  if (chosen) return <Claim plan={chosen} onStale={load.refresh} />;
  return (
    <div class="stack">
      <PageTitle title={words.title} />
      {own && (
        <p>
          <Link href={subscriptionPath(own.reference)}>{words.own(own.terms.name)}</Link>
        </p>
      )}
      {wanted && load.data && <Notice tone="warn">{words.gone}</Notice>}
      <Loaded load={load}>
        {({ plans }) =>
          plans.length === 0 ? (
            <Empty>{words.none}</Empty>
          ) : (
            <ul class="plan-cards">
              {plans.map((plan) => (
                <PlanCard key={plan.slug} plan={plan} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
