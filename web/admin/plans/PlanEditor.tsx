import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { PlanView } from "../../../domain/api/plans.ts";
import { api } from "../../api/client.ts";
import { planEditor as text } from "../../strings/admin-plans.ts";
import { services as serviceText } from "../../strings/admin-services.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { FormProblems } from "../../ui/fields.tsx";
import { PlanTerms } from "../../ui/plans/PlanTerms.tsx";
import { navigate } from "../../ui/router.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import { usualZone } from "../blackouts/targets.ts";
import { notAnAmount } from "../catalog/MoneyField.tsx";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import { unreadNumbers } from "../services/draft.ts";
import { placeProblems, withLabel } from "../services/problems.ts";
import { Basics } from "./Basics.tsx";
import { Billing } from "./Billing.tsx";
import { Cover } from "./Cover.tsx";
import { describePlan } from "./describe.ts";
import { blankPlan, coveredBy, currencyOf, type Draft, draftOf, type SectionProps } from "./draft.ts";
import { fetchPlan, lastSave, type PlanSetup } from "./load.ts";
import { Term } from "./Term.tsx";
import "../resources/setup.css";
import "./plans.css";

const SECTIONS = [
  { title: text.sections.basics, Fields: Basics },
  { title: text.sections.cover, Fields: Cover },
  { title: text.sections.billing, Fields: Billing },
  { title: text.sections.term, Fields: Term },
];

const checkPlan = (draft: Draft, currency: string): Problem[] => [
  ...(draft.services.length === 0 ? [{ field: "services", message: text.chooseService }] : []),
  ...unreadNumbers(draft).map((field) => ({
    field,
    message: field.endsWith("Minor") ? notAnAmount(currency) : serviceText.notWhole,
  })),
];

function Preview({ draft, services }: SectionProps): JSX.Element {
  const plan = { ...draft, version: 0, serviceNames: coveredBy(draft, services).map(({ name }) => name) };
  return (
    <section class="card stack plan-preview">
      <h2>{text.preview}</h2>
      {unreadNumbers(draft).length > 0 ? <p class="muted">{text.previewWaits}</p> : <PlanTerms plan={plan} />}
    </section>
  );
}

export function PlanEditor({ saved, setup }: { saved?: PlanView; setup: PlanSetup }): JSX.Element {
  const { services } = setup;
  const [base, setBase] = useState(saved ?? blankPlan(usualZone(setup)));
  const [draft, setDraft] = useState(draftOf(base));
  const { slug, ...settings } = draft;
  useLeaveWarning(JSON.stringify(draft) !== JSON.stringify(draftOf(base)));

  function onTakeTheirs(theirs: PlanView): void {
    setBase(theirs);
    setDraft(draftOf(theirs));
  }

  const { submission, dialog } = useSave({
    check: () => [
      // Without a short name there is no address to send the plan to.
      ...(slug ? [] : [{ field: draft.name.trim() ? "slug" : "name", message: text.required }]),
      ...checkPlan(draft, currencyOf(draft, services)),
    ],
    write: (version) => api("PUT /api/admin/plans/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved: ({ plan }) => {
      lastSave.value = { text: text.saved(plan.name) };
      navigate("/admin/plans");
    },
    editing: saved && {
      base,
      fetchLatest: () => fetchPlan(slug),
      describe: (plan) => describePlan(plan, currencyOf(plan, services)),
      onTakeTheirs,
    },
  });
  const problems = useMemo(() => placeProblems(submission.problems), [submission.problems]);
  const summary = useMemo(() => problems.map(withLabel), [problems]);
  const section: SectionProps = { draft, services, change: (part) => setDraft((present) => ({ ...present, ...part })) };
  const taken = saved ? undefined : setup.plans.map((plan) => plan.slug);

  return (
    <div class="setup-columns">
      <Form submission={{ ...submission, problems: summary }} class="stack">
        <FormProblems.Provider value={problems}>
          {SECTIONS.map(({ title, Fields }) => (
            <section key={title} class="card stack">
              <h2>{title}</h2>
              <Fields {...section} taken={taken} />
            </section>
          ))}
        </FormProblems.Provider>
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
      </Form>
      {dialog}
      <Preview {...section} />
    </div>
  );
}
