import type { JSX } from "preact";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { type Answer, api } from "../../../api/client.ts";
import type { Problem } from "../../../ui/useSubmit.ts";
import { Editor, Section } from "../../editing/Editor.tsx";
import { numberProblems } from "../../editing/problems.ts";
import { useDraft } from "../../editing/useDraft.ts";
import { partOf, useSave } from "../../editing/useSave.tsx";
import { MisfitList } from "../../misfits/MisfitList.tsx";
import { type News, returnTo } from "../../parts/Done.tsx";
import { loadSetup, type Setup, usualZone } from "../parts/setup.ts";
import { describeService } from "./describe.ts";
import { type Draft, draftOf, newDraft, repeatedDates } from "./draft.ts";
import { Preview } from "./Preview.tsx";
import { SECTIONS } from "./sections/sections.ts";
import { services as text } from "./strings.ts";

const LIST = { href: "/admin/services", label: text.toList };

/** What the server could not tell, or not place. */
const checkDraft = (draft: Draft): Problem[] => [
  ...numberProblems(draft, draft.price?.currency),
  ...repeatedDates(draft).map((field) => ({ field, message: text.repeatedDate })),
];

function newsOf({ service, conflicts, isReviewComplete }: Answer<"PUT /api/admin/services/:slug">): News {
  const hasConflicts = conflicts.length > 0;
  return {
    tone: hasConflicts ? "warn" : "good",
    text: (
      <>
        <p>
          {text.saved(service.name)} {hasConflicts && text.conflicts}
        </p>
        {hasConflicts && <MisfitList misfits={conflicts.map((booking) => ({ booking, reason: "uncovered" }))} />}
        {!isReviewComplete && <p>{text.reviewGoesOn}</p>}
      </>
    ),
  };
}

export function ServiceEditor({ saved, setup }: { saved: SavedService | undefined; setup: Setup }): JSX.Element {
  const edit = useDraft(saved, (service) => (service ? draftOf(service) : newDraft(usualZone(setup))));
  const { base, draft, change } = edit;
  const { slug, ...settings } = draft;
  const { resources } = setup;
  const taken = base ? undefined : setup.services.map((service) => service.slug);

  const saving = useSave({
    check: () => checkDraft(draft),
    change: () => ({ service: { slug, settings } }),
    write: (version) => api("PUT /api/admin/services/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved: (answer) => returnTo(LIST.href, newsOf(answer)),
    editing: base && {
      base,
      fetchLatest: () => partOf(loadSetup(), ({ services }) => services.find((each) => each.slug === slug)),
      describe: (service: SavedService) => describeService(service, resources),
      onTakeTheirs: edit.restart,
    },
  });

  const aside = <Preview draft={draft} around={setup} />;
  return (
    <Editor title={base?.name ?? text.add} list={LIST} saveLabel={text.save} {...{ edit, saving, aside }}>
      {SECTIONS.map(({ title, Fields }) => (
        <Section key={title} title={title}>
          <Fields {...{ draft, change, resources, taken }} />
        </Section>
      ))}
    </Editor>
  );
}
