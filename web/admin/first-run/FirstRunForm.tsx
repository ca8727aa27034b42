import type { JSX } from "preact";
import { KINDS } from "../../../domain/first-run/kinds.ts";
import { api } from "../../api/client.ts";
import { businessName } from "../../staff/Brand.tsx";
import { isComposing } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Link } from "../../ui/router.tsx";
import { type Problem, problemsOf, useSubmit } from "../../ui/useSubmit.ts";
import { officeHours, type Setup } from "../catalog/parts/setup.ts";
import { WeeklyHours } from "../catalog/parts/WeeklyHours.tsx";
import { LongForm, Section } from "../editing/Editor.tsx";
import { CurrencyField } from "../editing/MoneyField.tsx";
import { numberProblems } from "../editing/problems.ts";
import { useDraft } from "../editing/useDraft.ts";
import { ZoneField } from "../editing/ZoneField.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { SubmitButton } from "../parts/SubmitButton.tsx";
import { answersOf, type Draft, newDraft, type Shown, sentBoxes, shownOf } from "./draft.ts";
import { KindChoice } from "./KindChoice.tsx";
import { Names } from "./Names.tsx";
import { ServiceRows } from "./ServiceRows.tsx";
import { firstRun as text } from "./strings.ts";

async function send(shown: Shown): Promise<Problem[]> {
  const body = answersOf(shown);
  const problems = body.services.length > 0 ? numberProblems(body, body.currency) : [{ message: text.service.none }];
  if (problems.length > 0) return problems;
  const result = await api("POST /api/admin/first-run", { body });
  if (result.ok) return [];
  const boxes = sentBoxes(shown.names);
  return problemsOf(result).map(({ field, message }) => ({
    field: field?.replace(/^resources\/(\d+)/, (_, index) => `resources/${boxes[Number(index)]}`),
    message,
  }));
}

/** Services cannot be deleted, so Enter in a box must not create them from a form that is half done. It moves on. */
function moveOnAtEnter(event: KeyboardEvent): void {
  const box = event.target;
  if (event.key !== "Enter" || isComposing(event) || !(box instanceof HTMLInputElement)) return;
  event.preventDefault();
  const stops = [...(box.form?.querySelectorAll<HTMLElement>("input, select, [type=submit]") ?? [])];
  stops
    .slice(stops.indexOf(box))
    .find((stop) => stop !== box && !stop.matches("[type=radio]"))
    ?.focus();
}

interface QuestionsProps {
  draft: Draft;
  shown: Shown;
  change: (part: Partial<Draft>) => void;
}

function Questions({ draft, shown, change }: QuestionsProps): JSX.Element {
  const { kind } = shown;
  return (
    <>
      <Section title={text.about}>
        <TextField
          name="name"
          label={text.name}
          autocomplete="organization"
          value={shown.name}
          onChange={(name) => change({ name })}
        />
        <div class="field-row from-top">
          <TextField
            name="address"
            label={text.address}
            optional
            autocomplete="street-address"
            value={shown.address}
            onChange={(address) => change({ address })}
          />
          <TextField
            name="phone"
            type="tel"
            label={text.phone}
            optional
            autocomplete="tel"
            value={shown.phone}
            onChange={(phone) => change({ phone })}
          />
        </div>
        <div class="field-row from-top">
          <ZoneField value={shown.timezone} onChange={(timezone) => change({ timezone })} />
          <CurrencyField name="currency" value={shown.currency} onChange={(currency) => change({ currency })} />
        </div>
        <p class="muted small">{text.zoneHint}</p>
      </Section>
      <Section title={text.whenOpen}>
        <WeeklyHours name="hours" value={shown.hours} onChange={(hours) => change({ hours })} newRow={officeHours} />
      </Section>
      <Section title={text.resources[kind]}>
        <Names
          shown={shown}
          onChange={(names) => change({ names: { ...draft.names, [KINDS[kind].resources]: names } })}
        />
      </Section>
      <Section title={text.services}>
        <ServiceRows shown={shown} onChange={(rows) => change({ services: { ...draft.services, [kind]: rows } })} />
      </Section>
    </>
  );
}

export function FirstRunForm({ setup, onDone }: { setup: Setup; onDone: (name: string) => void }): JSX.Element {
  const { draft, change } = useDraft(setup, (saved) => newDraft(saved, businessName.peek() ?? ""));
  const shown = draft.kind && shownOf(draft, draft.kind);
  const submission = useSubmit(async () => {
    const problems = shown ? await send(shown) : [];
    if (shown && problems.length === 0) onDone(shown.name.trim());
    return problems;
  });
  return (
    <>
      <PageHead title={text.title} intro={text.intro} />
      <div onKeyDownCapture={moveOnAtEnter}>
        <LongForm submission={submission}>
          <KindChoice value={draft.kind} onChange={(kind) => change({ kind })} />
          {shown ? (
            <>
              <Questions draft={draft} shown={shown} change={change} />
              <SubmitButton submission={submission} label={text.create} />
            </>
          ) : (
            <p>
              <Link href="/admin/new-service">{text.byHand}</Link>
            </p>
          )}
        </LongForm>
      </div>
    </>
  );
}
