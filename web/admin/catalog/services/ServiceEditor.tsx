import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { type Answer, api } from "../../../api/client.ts";
import { Notice } from "../../../ui/states.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { Editor } from "../../editing/Editor.tsx";
import { Fold } from "../../editing/Fold.tsx";
import { slugToSave } from "../../editing/NameFields.tsx";
import { numberProblems } from "../../editing/problems.ts";
import { useDraft } from "../../editing/useDraft.ts";
import { partOf, useSave } from "../../editing/useSave.tsx";
import { MisfitList } from "../../misfits/MisfitList.tsx";
import { type News, returnTo } from "../../parts/Done.tsx";
import { repeatedDates } from "../parts/dates.ts";
import { loadSetup, type Setup } from "../parts/setup.ts";
import { describeService } from "./describe.ts";
import { copyOf, type Draft, draftOf, newDraft, toSave } from "./draft.ts";
import { Preview } from "./Preview.tsx";
import { Basics } from "./sections/Basics.tsx";
import { SECTIONS, summaryOf } from "./sections/sections.ts";
import { services as text } from "./strings.ts";

const LIST = { href: "/admin/services", label: text.toList };

/** What the server could not tell, or not place. */
const checkDraft = (draft: Draft): Problem[] => [
  ...numberProblems(draft, draft.currency),
  ...repeatedDates(draft.overrides),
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

interface Props {
  saved: SavedService | undefined;
  /** What a new service is a copy of. */
  original: SavedService | undefined;
  setup: Setup;
}

export function ServiceEditor({ saved, original, setup }: Props): JSX.Element {
  const edit = useDraft(saved, (service) => {
    if (service) return draftOf(service, setup);
    return original ? copyOf(original, text.copyName(original.name), setup) : newDraft(setup);
  });
  const { base, draft, change } = edit;
  const sent = useMemo(() => toSave(draft, base), [draft, base]);
  const { slug: _, currency: __, ...settings } = sent;
  const { resources } = setup;
  const taken = base ? undefined : setup.services.map((service) => service.slug);
  const slug = slugToSave(draft, "service", taken);

  const saving = useSave({
    check: () => checkDraft(sent),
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

  const aside = <Preview draft={sent} around={setup} />;
  const form = { draft, change, setup, saved: base ?? original, taken };
  // Nothing says when a new class meets.
  const needsHours = !base && !original && (!setup.business.hours || setup.business.kind === "studio");
  const title = base?.name ?? (original ? text.list.duplicateNamed(original.name) : text.add);
  return (
    <Editor title={title} list={LIST} saveLabel={text.save} {...{ edit, saving, aside }}>
      {base?.archived && <Notice tone="warn">{text.isArchived}</Notice>}
      <div class="card stack">
        <Basics {...form} />
      </div>
      <div class="card folds">
        {SECTIONS.map((section) => (
          <Fold
            key={section.title}
            title={section.title}
            summary={summaryOf(section, sent, form)}
            startsOpen={needsHours && section.reads.includes("rules")}
          >
            <section.Fields {...form} />
          </Fold>
        ))}
      </div>
    </Editor>
  );
}
