import type { JSX } from "preact";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { api } from "../../../api/client.ts";
import { navigate, url } from "../../../ui/router.tsx";
import { Editor, Section } from "../../editing/Editor.tsx";
import { slugToSave } from "../../editing/NameFields.tsx";
import { numberProblems } from "../../editing/problems.ts";
import { useDraft } from "../../editing/useDraft.ts";
import { partOf, useSave } from "../../editing/useSave.tsx";
import { returnTo } from "../../parts/Done.tsx";
import { repeatedDates } from "../parts/dates.ts";
import type { Setup } from "../parts/setup.ts";
import { loadSetup } from "../parts/setup.ts";
import { WeekChart } from "../parts/WeekChart.tsx";
import type { Hours } from "../parts/week.ts";
import { areTimes } from "../parts/week.ts";
import { draftOf, newDraft, settingsOf } from "./draft.ts";
import { Removal, TimeOff } from "./panels.tsx";
import { ResourceFields } from "./ResourceFields.tsx";
import { resources as text } from "./strings.ts";
import { describeResource } from "./wording.ts";

const ALWAYS: Hours[] = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "00:00", end: "24:00" }];

const LIST = { href: "/admin/resources", label: text.toList };

/** Whoever came from a day of the diary sees the new hours there. */
function leave({ name }: SavedResource): void {
  const { searchParams } = url.value;
  const date = searchParams.get("shift");
  if (date && searchParams.get("from") === "diary") navigate(`/admin/calendar?${new URLSearchParams({ date })}`);
  else returnTo(LIST.href, { text: text.saved(name) });
}

export function ResourceEditor({ saved, setup }: { saved: SavedResource | undefined; setup: Setup }): JSX.Element {
  const edit = useDraft(saved, (resource) => (resource ? draftOf(resource, setup) : newDraft(setup)));
  const { base, draft } = edit;
  const taken = base ? undefined : setup.resources.map((resource) => resource.slug);
  const slug = slugToSave(draft, draft.kind, taken);
  const settings = settingsOf(draft);

  const saving = useSave({
    check: () => [...numberProblems(settings), ...repeatedDates(draft.shifts)],
    change: () => ({ resource: { slug, settings } }),
    write: (version) => api("PUT /api/admin/resources/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved: ({ resource }) => leave(resource),
    editing: base && {
      base,
      fetchLatest: () => partOf(loadSetup(), ({ resources }) => resources.find((each) => each.slug === slug)),
      describe: describeResource,
      onTakeTheirs: edit.restart,
    },
  });

  const aside = (
    <>
      <Section title={text.week}>
        <WeekChart rules={(settings.hours ?? ALWAYS).filter(areTimes)} />
      </Section>
      {base && <TimeOff resource={base} setup={setup} />}
      {base && <Removal resource={base} setup={setup} />}
    </>
  );
  return (
    <Editor title={base?.name ?? text.add} list={LIST} saveLabel={text.save} {...{ edit, saving, aside }}>
      <ResourceFields draft={draft} change={edit.change} setup={setup} isSaved={Boolean(base)} taken={taken} />
    </Editor>
  );
}
