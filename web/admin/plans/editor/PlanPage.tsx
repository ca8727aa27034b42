import type { JSX } from "preact";
import type { PlanView } from "../../../../domain/plans/routes.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { loadSetup, type Setup } from "../../catalog/parts/setup.ts";
import type { PageProps } from "../../parts/page.ts";
import { PlanEditor } from "./PlanEditor.tsx";
import { planEditor as text } from "./strings.ts";

async function loadPlans(signal: AbortSignal): Promise<Result<{ setup: Setup; plans: PlanView[] }>> {
  const [setup, listed] = await Promise.all([loadSetup(signal), api("GET /api/admin/plans", { signal })]);
  if (!setup.ok) return setup;
  return listed.ok ? success({ setup: setup.data, plans: listed.data.plans }) : listed;
}

/** Without a slug, a new one. */
export default function PlanPage({ params: { slug } }: PageProps): JSX.Element {
  return (
    <Loaded load={useLoad(loadPlans, [])}>
      {({ setup, plans }) => {
        const saved = plans.find((plan) => plan.slug === slug);
        if (slug && !saved) return <NotFound title={text.missing} href="/admin/plans" action={text.toList} />;
        return <PlanEditor {...{ saved, plans, setup }} />;
      }}
    </Loaded>
  );
}
