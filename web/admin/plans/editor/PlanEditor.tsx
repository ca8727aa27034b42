import type { JSX } from "preact";
import type { PlanView } from "../../../../domain/plans/routes.ts";
import { api } from "../../../api/client.ts";
import { PlanTerms } from "../../../ui/plans/PlanTerms.tsx";
import { Notice } from "../../../ui/states.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import type { Setup } from "../../catalog/parts/setup.ts";
import { usualZone } from "../../catalog/parts/setup.ts";
import { Editor, Section } from "../../editing/Editor.tsx";
import { unreadNumbers } from "../../editing/numbers.ts";
import { numberProblems } from "../../editing/problems.ts";
import { useDraft } from "../../editing/useDraft.ts";
import { partOf, useSave } from "../../editing/useSave.tsx";
import { returnTo } from "../../parts/Done.tsx";
import { Basics } from "./Basics.tsx";
import { Billing } from "./Billing.tsx";
import { Cover } from "./Cover.tsx";
import { describePlan } from "./describe.ts";
import { coveredBy, currencyOf, type Draft, draftOf, newDraft, type SectionProps } from "./draft.ts";
import { planEditor as text } from "./strings.ts";
import { Term } from "./Term.tsx";

const SECTIONS = [
  { title: text.sections.basics, Fields: Basics },
  { title: text.sections.cover, Fields: Cover },
  { title: text.sections.billing, Fields: Billing },
  { title: text.sections.term, Fields: Term },
];

const LIST = { href: "/admin/plans", label: text.toList };

const checkPlan = (draft: Draft, currency: string): Problem[] => [
  // Without a short name there is no address to send the plan to.
  ...(draft.slug ? [] : [{ field: draft.name.trim() ? "slug" : "name", message: text.required }]),
  ...(draft.services.length === 0 ? [{ field: "services", message: text.chooseService }] : []),
  ...numberProblems(draft, currency),
];

function Preview({ draft, services }: SectionProps): JSX.Element {
  const plan = { ...draft, version: 0, serviceNames: coveredBy(draft, services).map(({ name }) => name) };
  return (
    <Section title={text.preview}>
      {unreadNumbers(draft).length > 0 ? <p class="muted">{text.previewWaits}</p> : <PlanTerms plan={plan} />}
    </Section>
  );
}

interface Props {
  saved: PlanView | undefined;
  plans: PlanView[];
  setup: Setup;
}

export function PlanEditor({ saved, plans, setup }: Props): JSX.Element {
  const { services } = setup;
  const edit = useDraft(saved, (plan) => (plan ? draftOf(plan) : newDraft(usualZone(setup))));
  const { base, draft, change } = edit;
  const { slug, ...settings } = draft;

  const saving = useSave({
    check: () => checkPlan(draft, currencyOf(draft, services)),
    write: (version) => api("PUT /api/admin/plans/:slug", { params: { slug }, body: { ...settings, version } }),
    onSaved: ({ plan }) => returnTo(LIST.href, { text: text.saved(plan.name) }),
    editing: base && {
      base,
      fetchLatest: () => partOf(api("GET /api/admin/plans"), (all) => all.plans.find((each) => each.slug === slug)),
      describe: (plan) => describePlan(plan, currencyOf(plan, services)),
      onTakeTheirs: edit.restart,
    },
  });

  const section: SectionProps = { draft, change, services, taken: base ? undefined : plans.map((plan) => plan.slug) };
  const aside = <Preview {...section} />;
  return (
    <Editor title={base?.name ?? text.add} list={LIST} saveLabel={text.save} {...{ edit, saving, aside }}>
      {base && <Notice>{text.binding}</Notice>}
      {SECTIONS.map(({ title, Fields }) => (
        <Section key={title} title={title}>
          <Fields {...section} />
        </Section>
      ))}
    </Editor>
  );
}
