import type { JSX } from "preact";
import { manualPath } from "../../../domain/handbook/vocabulary.ts";
import { type Answer, api } from "../../api/client.ts";
import { WayBack } from "../../staff/WayBack.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { SummaryList } from "../../ui/SummaryList.tsx";
import { Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Facts } from "../Facts.tsx";
import { Found } from "../Found.tsx";
import { ManualBody } from "../manual/ManualBody.tsx";
import { handbook, languageName } from "../strings.ts";
import { History } from "./History.tsx";
import { inspection } from "./strings.ts";

function Metadata({ manual, sourcePath, languages, services }: Answer<"GET /api/admin/manuals/:slug">): JSX.Element {
  const { fields } = handbook;
  const { flow } = manual;
  const rows = [
    { label: fields.summary, value: manual.summary },
    { label: inspection.file, value: <code>{sourcePath}</code> },
    { label: inspection.slug, value: <code>{manual.slug}</code> },
    { label: fields.visibility, value: handbook.readers[manual.visibility] },
    { label: fields.status, value: handbook.statuses[manual.status] },
    { label: fields.section, value: manual.section.title },
    { label: fields.chapter, value: manual.chapter?.title },
    { label: fields.operationFlow, value: flow && handbook.placeInFlow(flow.title, flow.position, flow.length) },
    { label: fields.audience, value: manual.audience },
    { label: fields.tags, value: manual.tags.join(", ") },
    { label: fields.related, value: manual.related.map(({ title }) => title).join("\n") },
    { label: inspection.languages, value: languages.map(languageName).join(", ") },
    { label: inspection.services, value: services.map(({ name }) => name).join("\n") },
  ];
  return (
    <section class="stack">
      <h2>{inspection.metadata}</h2>
      <div class="card inspection-table">
        <SummaryList rows={rows} />
      </div>
    </section>
  );
}

export function ManualInspection({ id }: { id: string }): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/manuals/:slug", { params: { slug: id }, signal }), [id]);
  return (
    <Found load={load}>
      {({ manual, ...rest }) => (
        <>
          <div class="page-head">
            <div class="manual-head">
              <WayBack href="/admin/manuals" label={handbook.pages.inspection} />
              <PageTitle title={manual.title} />
              <Facts manual={manual} />
            </div>
            {manual.status === "published" && (
              <Link class="button" href={manualPath(id)}>
                {inspection.read}
              </Link>
            )}
          </div>
          {manual.status !== "published" && <Notice tone="warn">{inspection.unpublished[manual.status]}</Notice>}
          <History slug={id} />
          <Metadata manual={manual} {...rest} />
          <ManualBody manual={manual} isChecklist={false} />
        </>
      )}
    </Found>
  );
}
