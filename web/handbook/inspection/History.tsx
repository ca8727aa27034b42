import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ChangeView, RevisionView } from "../../../domain/handbook/schemas.ts";
import { api } from "../../api/client.ts";
import { formatDateTime, localZone } from "../../language/format.ts";
import { SelectField } from "../../ui/fields.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { handbook, languageName, placeOf, typeNames } from "../strings.ts";
import { inspection } from "./strings.ts";
import { Table } from "./Table.tsx";

const WORDS: Partial<Record<ChangeView["field"], Record<string, string>>> = {
  manualType: typeNames,
  visibility: handbook.readers,
  status: handbook.statuses,
};

function Change({ change }: { change: ChangeView }): JSX.Element {
  const { field, language } = change;
  return (
    <li>
      <p class="muted small">{[placeOf(change), language && languageName(language)].filter(Boolean).join(" · ")}</p>
      {(["before", "after"] as const).map((side) => {
        const [value, Mark] = [change[side], side === "before" ? "del" : "ins"] as const;
        if (value === null) return null;
        return (
          <Mark key={side}>
            <span class="visually-hidden">{handbook.labelled(inspection[side])}</span>
            <span lang={language ?? undefined}>{WORDS[field]?.[value] ?? value}</span>
          </Mark>
        );
      })}
    </li>
  );
}

function Comparison({ slug, revisions }: { slug: string; revisions: RevisionView[] }): JSX.Element {
  const [query, setQuery] = useState({ from: revisions[1]?.number, to: revisions[0]?.number });
  const load = useLoad(
    (signal) => api("GET /api/admin/revisions/:slug/diff", { params: { slug }, query, signal }),
    [query],
  );
  const options = revisions.map(({ number, version }) => ({
    value: String(number),
    label: inspection.revisionOf(number, version),
  }));
  return (
    <>
      <div class="handbook-filters">
        {(["from", "to"] as const).map((name) => (
          <SelectField
            key={name}
            name={name}
            label={inspection[name]}
            options={options}
            value={String(query[name])}
            onChange={(value) => setQuery({ ...query, [name]: Number(value) })}
          />
        ))}
      </div>
      <Loaded load={load}>
        {({ changes }) =>
          changes.length === 0 ? (
            <Empty>{inspection.noChanges}</Empty>
          ) : (
            <ul class="card changes">
              {changes.map((change, index) => (
                <Change key={index} change={change} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}

export function History({ slug }: { slug: string }): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/revisions/:slug", { params: { slug }, signal }), [slug]);
  const { fields } = handbook;
  return (
    <section class="stack">
      <h2>{handbook.history}</h2>
      <Loaded load={load}>
        {({ revisions }) => (
          <>
            <Table
              label={handbook.history}
              columns={[
                inspection.revision,
                fields.changelogSummary,
                inspection.syncedAt,
                inspection.by,
                inspection.hash,
              ]}
              rows={revisions.map((revision) => [
                inspection.revisionOf(revision.number, revision.version),
                <p key="changes" lang={revision.language}>
                  {revision.changelogSummary}
                </p>,
                formatDateTime(revision.createdAt, localZone),
                revision.createdBy ?? inspection.automatic,
                <code key="hash">{revision.sourceHash.slice(0, 8)}</code>,
              ])}
            />
            <h3>{inspection.changes}</h3>
            {revisions.length > 1 ? (
              <Comparison slug={slug} revisions={revisions} />
            ) : (
              <p class="muted">{inspection.oneRevision}</p>
            )}
          </>
        )}
      </Loaded>
    </section>
  );
}
