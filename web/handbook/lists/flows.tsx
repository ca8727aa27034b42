import type { JSX } from "preact";
import type { FlowView } from "../../../domain/handbook/schemas.ts";
import { flowPath, manualPath } from "../../../domain/handbook/vocabulary.ts";
import { api } from "../../api/client.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Restriction } from "../Facts.tsx";
import { Found } from "../Found.tsx";
import { handbook } from "../strings.ts";
import { ManualList } from "./ManualList.tsx";

function StartHere({ flow, class: look }: { flow: FlowView; class: string }): JSX.Element {
  return (
    <Link class={look} href={manualPath(flow.manuals[0]?.slug ?? "")}>
      {handbook.startHere}
      <span class="visually-hidden">: {flow.title}</span>
    </Link>
  );
}

export function FlowCards({ flows }: { flows: FlowView[] }): JSX.Element {
  return (
    <ul class="flow-cards plain-list">
      {flows.map((flow) => (
        <li key={flow.key} class="card">
          <Link class="manual-link" href={flowPath(flow.key)}>
            {flow.title}
          </Link>
          <p>{flow.description}</p>
          <p class="manual-facts">
            <span>{handbook.manuals(flow.manuals.length)}</span>
            <Restriction visibility={flow.visibility} />
          </p>
          <StartHere flow={flow} class="button" />
        </li>
      ))}
    </ul>
  );
}

export function FlowsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/flows", { signal }), []);
  return (
    <>
      <hgroup>
        <PageTitle title={handbook.pages.flows} />
        <p>{handbook.flowsIntro}</p>
      </hgroup>
      <Loaded load={load}>
        {({ flows }) => (flows.length > 0 ? <FlowCards flows={flows} /> : <Empty>{handbook.noFlows}</Empty>)}
      </Loaded>
    </>
  );
}

export function FlowPage({ id }: { id: string }): JSX.Element {
  const load = useLoad((signal) => api("GET /api/flows/:key", { params: { key: id }, signal }), [id]);
  return (
    <Found load={load}>
      {({ flow }) => (
        <>
          <div class="page-head">
            <hgroup>
              <PageTitle title={flow.title} />
              {flow.description && <p>{flow.description}</p>}
            </hgroup>
            <StartHere flow={flow} class="button primary" />
          </div>
          <ManualList manuals={flow.manuals} isOrdered />
        </>
      )}
    </Found>
  );
}
