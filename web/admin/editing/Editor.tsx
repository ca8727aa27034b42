import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { WayBack } from "../../staff/WayBack.tsx";
import { Form } from "../../ui/Form.tsx";
import { FormProblems } from "../../ui/fields.tsx";
import type { Submission } from "../../ui/useSubmit.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { SubmitButton } from "../parts/SubmitButton.tsx";
import { placeProblems, withLabel } from "./problems.ts";
import { catalog as text } from "./strings.ts";
import type { Edit } from "./useDraft.ts";
import type { Saving } from "./useSave.tsx";
import "./editor.css";

/** A form whose summary of problems names each field, since they may be far apart. */
export function LongForm({
  submission,
  children,
}: {
  submission: Submission;
  children: ComponentChildren;
}): JSX.Element {
  const problems = useMemo(() => placeProblems(submission.problems), [submission.problems]);
  const summary = useMemo(() => problems.map(withLabel), [problems]);
  return (
    <Form class="stack editor" submission={{ ...submission, problems: summary }}>
      <FormProblems.Provider value={problems}>{children}</FormProblems.Provider>
    </Form>
  );
}

interface Props {
  title: string;
  list: { href: string; label: string };
  edit: Pick<Edit<{ version: number } | undefined, never>, "base" | "hasChanges">;
  saving: Saving;
  saveLabel: string;
  /** Stays in view beside the form. */
  aside: ComponentChildren;
  children: ComponentChildren;
}

/** The page on which a service, a plan, or a person or room is edited. */
export function Editor({ title, list, edit, saving, saveLabel, aside, children }: Props): JSX.Element {
  const { submission, dialog } = saving;
  return (
    <div class="stack">
      <WayBack {...list} />
      <PageHead title={title} />
      <div class="setup-columns">
        <LongForm key={edit.base?.version} submission={submission}>
          {children}
          <div class="cluster editor-save">
            <SubmitButton submission={submission} label={saveLabel} />
            {edit.hasChanges && <span class="muted small">{text.unsaved}</span>}
          </div>
        </LongForm>
        <div class="stack editor-aside">{aside}</div>
      </div>
      {dialog}
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
