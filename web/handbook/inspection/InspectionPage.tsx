import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { FlowView, UpdateView } from "../../../domain/handbook/schemas.ts";
import { flowPath } from "../../../domain/handbook/vocabulary.ts";
import { api } from "../../api/client.ts";
import { formatDateTime, localZone } from "../../language/format.ts";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { type Load, useLoad } from "../../ui/useLoad.ts";
import { handbook } from "../strings.ts";
import { InspectionLink, ManualTable } from "./ManualTable.tsx";
import { SyncCard } from "./SyncCard.tsx";
import { inspection } from "./strings.ts";
import { Table } from "./Table.tsx";

interface PartProps<Data> {
  title: string;
  load: Load<Data>;
  children: (data: Data) => ComponentChildren;
}

function Part<Data>({ title, load, children }: PartProps<Data>): JSX.Element {
  return (
    <section class="stack">
      <h2>{title}</h2>
      <Loaded load={load}>{children}</Loaded>
    </section>
  );
}

function Flows({ flows }: { flows: FlowView[] }): JSX.Element {
  if (flows.length === 0) return <Empty>{handbook.noFlows}</Empty>;
  const rows = flows.map(({ key, title, visibility, manuals }) => [
    <Link key="title" href={flowPath(key)}>
      {title}
    </Link>,
    handbook.readers[visibility],
    <ol key="manuals">
      {manuals.map((manual) => (
        <li key={manual.slug}>
          <InspectionLink manual={manual} />
        </li>
      ))}
    </ol>,
  ]);
  const columns = [handbook.fields.operationFlow, handbook.fields.visibility, inspection.manuals];
  return <Table label={handbook.pages.flows} columns={columns} rows={rows} />;
}

function Events({ events }: { events: UpdateView[] }): JSX.Element {
  if (events.length === 0) return <Empty>{handbook.noUpdates}</Empty>;
  const rows = events.map(({ type, at, manual, revision }) => [
    <InspectionLink key="title" manual={manual} />,
    handbook.updateTypes[type],
    revision.number,
    formatDateTime(at, localZone),
  ]);
  const columns = [handbook.fields.title, inspection.event, inspection.revision, inspection.syncedAt];
  return <Table label={inspection.events} columns={columns} rows={rows} />;
}

export function InspectionPage(): JSX.Element {
  const [syncs, setSyncs] = useState(0);
  const manuals = useLoad((signal) => api("GET /api/admin/manuals", { signal }), [syncs]);
  const access = useLoad((signal) => api("GET /api/admin/access-summary", { signal }), [syncs]);
  const flows = useLoad((signal) => api("GET /api/admin/flows", { signal }), [syncs]);
  const events = useLoad((signal) => api("GET /api/admin/update-events", { signal }), [syncs]);
  return (
    <>
      <hgroup>
        <PageTitle title={handbook.pages.inspection} />
        <p>{inspection.intro}</p>
      </hgroup>
      {mayActAs("admin") && <SyncCard onSynced={() => setSyncs((count) => count + 1)} />}
      <Part title={inspection.manuals} load={manuals}>
        {(data) => <ManualTable {...data} />}
      </Part>
      <Part title={inspection.access} load={access}>
        {({ roles }) => (
          <Table
            label={inspection.access}
            columns={[inspection.role, inspection.manuals, handbook.pages.flows]}
            rows={roles.map((each) => [admin.roles[each.role], each.manuals, each.flows])}
          />
        )}
      </Part>
      <Part title={handbook.pages.flows} load={flows}>
        {(data) => <Flows {...data} />}
      </Part>
      <Part title={inspection.events} load={events}>
        {(data) => <Events {...data} />}
      </Part>
    </>
  );
}
