import type { JSX } from "preact";
import type { ManualCard, ManualView } from "../../../domain/handbook/schemas.ts";
import {
  flowPath,
  inspectionPath,
  manualPath,
  RESERVED_SLUGS,
  sectionPath,
} from "../../../domain/handbook/vocabulary.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link, url } from "../../ui/router.tsx";
import { Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Facts } from "../Facts.tsx";
import { Found, NoSuchPage } from "../Found.tsx";
import { setParameter } from "../filters.tsx";
import { ManualList } from "../lists/ManualList.tsx";
import { handbook } from "../strings.ts";
import { ManualBody } from "./ManualBody.tsx";

function Neighbour({ manual, side }: { manual: ManualCard | null; side: "previous" | "next" }): JSX.Element | null {
  if (!manual) return null;
  return (
    <Link class={`card neighbour ${side}`} href={manualPath(manual.slug)}>
      <span class="muted small">{handbook[side]}</span> <strong lang={manual.language}>{manual.title}</strong>
    </Link>
  );
}

function Head({ manual }: { manual: ManualView }): JSX.Element {
  const { section, chapter, flow, language } = manual;
  return (
    <div class="manual-head">
      <p class="muted small">
        <Link href={sectionPath(section.key)}>{section.title}</Link>
        {chapter && ` › ${chapter.title}`}
      </p>
      <PageTitle title={manual.title}>
        <span lang={language}>{manual.title}</span>
      </PageTitle>
      <p lang={language}>{manual.summary}</p>
      <Facts manual={manual} />
      <p class="manual-facts">
        {manual.audience && (
          <span>
            {handbook.labelled(handbook.fields.audience)}
            <span lang={language}>{manual.audience}</span>
          </span>
        )}
        {flow && <Link href={flowPath(flow.key)}>{handbook.placeInFlow(flow.title, flow.position, flow.length)}</Link>}
        <Link class="screen-only" href={inspectionPath(manual.slug)}>
          {handbook.history}
        </Link>
      </p>
    </div>
  );
}

function Manual({ manual }: { manual: ManualView }): JSX.Element {
  const mode = url.value.searchParams.get("mode") ?? manual.manualType;
  const isChecklist = mode === "checklist";
  const { flow, related } = manual;
  return (
    <article class="stack-large">
      <Head manual={manual} />
      <div class="cluster screen-only">
        <label class="button">
          <input
            type="checkbox"
            checked={isChecklist}
            onChange={() => setParameter("mode", isChecklist ? "read" : "checklist")}
          />
          {handbook.checklistMode}
        </label>
        <Button onClick={() => print()}>{handbook.print}</Button>
      </div>
      {manual.isTranslationBehind && <Notice tone="warn">{handbook.translationBehind}</Notice>}
      <ManualBody manual={manual} isChecklist={isChecklist} />
      {flow && flow.length > 1 && (
        <nav class="neighbours screen-only" aria-label={flow.title}>
          <Neighbour manual={flow.previous} side="previous" />
          <Neighbour manual={flow.next} side="next" />
        </nav>
      )}
      {related.length > 0 && (
        <section class="stack screen-only">
          <h2>{handbook.fields.related}</h2>
          <ManualList manuals={related} />
        </section>
      )}
      <p class="muted small print-only">{handbook.printedFrom(location.origin + manualPath(manual.slug))}</p>
    </article>
  );
}

export function ManualPage({ id }: { id: string }): JSX.Element {
  const isReserved = RESERVED_SLUGS.includes(id);
  const load = useLoad(
    (signal) => (isReserved ? null : api("GET /api/manuals/:slug", { params: { slug: id }, signal })),
    [id],
  );
  if (isReserved) return <NoSuchPage />;
  return <Found load={load}>{({ manual }) => <Manual manual={manual} />}</Found>;
}
