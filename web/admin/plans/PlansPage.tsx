import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { PlanView } from "../../../domain/api/plans.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { planEditor as text } from "../../strings/admin-plans.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { PlanTerms } from "../../ui/plans/PlanTerms.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Done } from "../resources/Done.tsx";
import { lastSave } from "./load.ts";
import "../resources/setup.css";
import "./plans.css";

function PlanCard({ plan }: { plan: PlanView }): JSX.Element {
  return (
    <li class="card stack">
      <div class="cluster">
        <h2>
          <Link href={`/admin/plans/${plan.slug}`}>{plan.name}</Link>
        </h2>
        {!plan.active && <span class="badge warn">{text.hidden}</span>}
      </div>
      <PlanTerms plan={plan} />
    </li>
  );
}

export default function PlansPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/plans", { signal }), []);
  useLayoutEffect(
    () => () => {
      lastSave.value = undefined;
    },
    [],
  );
  return (
    <div class="stack">
      <div class="page-head">
        <div>
          <PageTitle title={admin.pages.plans} />
          <p class="muted">{text.intro}</p>
        </div>
        <Link class="button primary" href="/admin/new-plan">
          {text.add}
        </Link>
      </div>
      <Done news={lastSave.value} />
      <Loaded load={load}>
        {({ plans }) =>
          plans.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            <ul class="plain-list admin-plans">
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
