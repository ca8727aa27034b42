import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SavedService } from "../../../domain/api/catalog.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { services as text } from "../../strings/admin-services.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { FormProblems } from "../../ui/fields.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import { describeService } from "./describe.ts";
import { lastSave, type Setup } from "./load.ts";
import { Preview } from "./Preview.tsx";
import { checkDraft, placeProblems, withLabel } from "./problems.ts";
import { SECTIONS } from "./sections/sections.ts";
import { useEdit } from "./useEdit.ts";
import "./services.css";

async function fetchService(slug: string): Promise<Result<SavedService | undefined>> {
  const summary = await api("GET /api/admin/availability-summary");
  return summary.ok ? success(summary.data.services.find((each) => each.slug === slug)) : summary;
}

export function ServiceEditor({ saved, setup }: { saved: SavedService | undefined; setup: Setup }): JSX.Element {
  const { base, draft, hasChanges, change, restart } = useEdit(saved, setup);
  const { slug, ...settings } = draft;
  const { resources } = setup;
  useLeaveWarning(hasChanges);

  const { submission, dialog } = useSave({
    check: () => checkDraft(draft),
    change: () => ({ service: { slug, settings } }),
    write: (version) => api("PUT /api/admin/services/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved(answer) {
      lastSave.value = answer;
      navigate("/admin/services");
    },
    editing: base && {
      base,
      fetchLatest: () => fetchService(slug),
      describe: (service: SavedService) => describeService(service, resources),
      onTakeTheirs: restart,
    },
  });
  const problems = useMemo(() => placeProblems(submission.problems), [submission.problems]);
  const summary = useMemo(() => problems.map(withLabel), [problems]);
  const takenSlugs = base ? null : setup.services.map((service) => service.slug);

  return (
    <div class="stack">
      <div class="page-head">
        <PageTitle title={base?.name ?? text.newTitle} />
        <Link class="button quiet" href="/admin/services">
          {text.toList}
        </Link>
      </div>
      <Form key={base?.version} class="stack" submission={{ ...submission, problems: summary }}>
        <div class="service-editor">
          <div class="stack">
            <FormProblems.Provider value={problems}>
              {SECTIONS.map(({ title, Fields }) => (
                <section key={title} class="card stack" aria-label={title}>
                  <h2>{title}</h2>
                  <Fields {...{ draft, change, resources, takenSlugs }} />
                </section>
              ))}
            </FormProblems.Provider>
          </div>
          <Preview draft={draft} around={setup} />
        </div>
        <div class="cluster service-save">
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
          {hasChanges && <span class="muted small">{text.unsaved}</span>}
        </div>
      </Form>
      {dialog}
    </div>
  );
}
