import "../services/jitless.ts";
import type { JSX } from "preact";
import { admin } from "../../strings/admin.ts";
import { planEditor as text } from "../../strings/admin-plans.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import type { PageProps } from "../pages.ts";
import { loadPlanSetup } from "./load.ts";
import { PlanEditor } from "./PlanEditor.tsx";

/** Without a slug, a new one. */
export default function PlanPage({ params: { slug } }: PageProps): JSX.Element {
  const load = useLoad(loadPlanSetup, [slug]);
  const saved = load.data?.plans.find((plan) => plan.slug === slug);
  return (
    <div class="stack">
      <div class="page-head">
        <PageTitle title={slug ? (saved?.name ?? admin.pages.plans) : text.add} />
        <Link class="button quiet" href="/admin/plans">
          {text.all}
        </Link>
      </div>
      {saved && <Notice>{text.binding}</Notice>}
      <Loaded load={load}>
        {(setup) =>
          slug && !saved ? <Empty>{text.missing}</Empty> : <PlanEditor key={slug} saved={saved} setup={setup} />
        }
      </Loaded>
    </div>
  );
}
