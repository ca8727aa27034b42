import type { JSX } from "preact";
import type { PlanView } from "../../../../domain/plans/routes.ts";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { PlanTerms } from "../../../ui/plans/PlanTerms.tsx";
import { Link } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { EditLink } from "../../editing/EditLink.tsx";
import { DoneInEditor } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { planEditor as text } from "./strings.ts";

function PlanCard({ plan }: { plan: PlanView }): JSX.Element {
  return (
    <li class="card">
      <h2>{plan.name}</h2>
      <div>
        {!plan.active && <p class="switched-off">{text.hidden}</p>}
        <PlanTerms plan={plan} />
      </div>
      <p>
        <EditLink href={`/admin/plans/${plan.slug}`} name={plan.name} />
      </p>
    </li>
  );
}

export default function PlansPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/plans", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.plans} intro={text.intro}>
        <Link class="button primary" href="/admin/new-plan">
          {text.add}
        </Link>
      </PageHead>
      <DoneInEditor />
      <Loaded load={load}>
        {({ plans }) =>
          plans.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            <ul class="plain-list card-grid">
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
