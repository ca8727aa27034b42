import type { JSX } from "preact";
import type { UpdateView } from "../../../domain/handbook/schemas.ts";
import { api } from "../../api/client.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { formatUpdated, Restriction } from "../Facts.tsx";
import { handbook } from "../strings.ts";
import { ManualLink } from "./ManualList.tsx";

export function UpdateList({ updates }: { updates: UpdateView[] }): JSX.Element {
  if (updates.length === 0) return <Empty>{handbook.noUpdates}</Empty>;
  return (
    <ul class="manual-list">
      {updates.map(({ id, type, manual, revision }) => (
        <li key={id}>
          <ManualLink manual={manual} />
          {revision.changelogSummary && <p lang={revision.language}>{revision.changelogSummary}</p>}
          <p class="manual-facts">
            <span class={type === "revised" ? "badge good" : "badge"}>{handbook.updateTypes[type]}</span>
            <Restriction visibility={manual.visibility} />
            <span>{handbook.version(revision.version)}</span>
            <span>{handbook.updated(formatUpdated(revision.updatedAt))}</span>
          </p>
        </li>
      ))}
    </ul>
  );
}

export function UpdatesPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/manuals/updates", { signal }), []);
  return (
    <>
      <hgroup>
        <PageTitle title={handbook.pages.updates} />
        <p>{handbook.updatesIntro}</p>
      </hgroup>
      <Loaded load={load}>{({ updates }) => <UpdateList updates={updates} />}</Loaded>
    </>
  );
}
