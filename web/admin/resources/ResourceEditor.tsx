import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SavedResource } from "../../../domain/api/resources.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { resources as text } from "../../strings/admin-resources.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { WeekChart } from "../availability/WeekChart.tsx";
import { usualZone } from "../blackouts/targets.ts";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import type { Hours } from "../catalog/WeeklyHours.tsx";
import { blankResource, draftOf, settingsOf } from "./draft.ts";
import type { Setup } from "./load.ts";
import { returnToList } from "./news.ts";
import { TimeOff, UsedBy } from "./panels.tsx";
import { ResourceFields } from "./ResourceFields.tsx";
import { describeResource, ruleOf } from "./wording.ts";
import "./setup.css";

const ALWAYS: Hours[] = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "00:00", end: "24:00" }];

const isDrawable = ({ start, end }: Hours): boolean => /^(([01]\d|2[0-3]):[0-5]\d|24:00){2}$/.test(start + end);

async function fetchResource(slug: string): Promise<Result<SavedResource | undefined>> {
  const result = await api("GET /api/admin/resources");
  return result.ok ? success(result.data.resources.find((resource) => resource.slug === slug)) : result;
}

export function ResourceEditor({ saved, setup }: { saved?: SavedResource; setup: Setup }): JSX.Element {
  const [base, setBase] = useState(saved ?? blankResource(usualZone(setup)));
  const [draft, setDraft] = useState(draftOf(base));
  const { slug } = draft;
  const settings = settingsOf(draft);
  useLeaveWarning(JSON.stringify(draft) !== JSON.stringify(draftOf(base)));

  function onTakeTheirs(theirs: SavedResource): void {
    setBase(theirs);
    setDraft(draftOf(theirs));
  }

  const { submission, dialog } = useSave({
    check: () => (Number.isInteger(settings.capacity) ? [] : [{ field: "capacity", message: text.capacityNotWhole }]),
    change: () => ({ resource: { slug, settings } }),
    write: (version) => api("PUT /api/admin/resources/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved: ({ resource }) => returnToList(text.saved(resource.name)),
    editing: saved && { base, fetchLatest: () => fetchResource(slug), describe: describeResource, onTakeTheirs },
  });

  return (
    <div class="setup-columns">
      <Form submission={submission} class="card stack-large">
        <ResourceFields
          draft={draft}
          onChange={(part) => setDraft((present) => ({ ...present, ...part }))}
          taken={saved ? undefined : setup.resources.map((resource) => resource.slug)}
        />
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
      </Form>
      {dialog}
      <div class="stack">
        <section class="card stack">
          <h2>{text.week}</h2>
          <WeekChart rules={(settings.hours ?? ALWAYS).filter(isDrawable).map(ruleOf)} />
        </section>
        {saved && <TimeOff resource={saved} setup={setup} />}
        {saved && <UsedBy resource={saved} setup={setup} />}
      </div>
    </div>
  );
}
