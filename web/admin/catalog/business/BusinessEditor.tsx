import type { JSX } from "preact";
import type { BusinessSettings } from "../../../../domain/catalog/business.ts";
import { areSameHours, keepsHours } from "../../../../domain/catalog/edits.ts";
import type { SavedBusiness } from "../../../../domain/catalog/upkeep-routes.ts";
import { BUSINESS_KINDS } from "../../../../domain/catalog/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { SelectField } from "../../../ui/fields.tsx";
import { Section } from "../../editing/Editor.tsx";
import { CurrencyField } from "../../editing/MoneyField.tsx";
import { SettingsForm } from "../../editing/SettingsForm.tsx";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { useDraft } from "../../editing/useDraft.ts";
import { ZoneField } from "../../editing/ZoneField.tsx";
import { officeHours, type Setup, usualCurrency, usualHours, usualZone } from "../parts/setup.ts";
import { WeekChart } from "../parts/WeekChart.tsx";
import { WeeklyHours } from "../parts/WeeklyHours.tsx";
import { areTimes, type Hours } from "../parts/week.ts";
import { formatRule } from "../parts/wording.ts";
import { business as text } from "./strings.ts";

type Draft = BusinessSettings & { appliesHours: boolean };

const KINDS = [
  ...BUSINESS_KINDS.map((value) => ({ value, label: text.kinds[value] })),
  { value: "", label: text.otherKind },
];

const describe = ({ kind, timezone, currency, hours }: SavedBusiness): Description => ({
  [text.kind]: kind ? text.kinds[kind] : "",
  [common.labels.timezone]: timezone ? formatZone(timezone) : "",
  [catalog.money.currency]: currency ?? "",
  [text.hours]: hours?.map(formatRule).join("\n") ?? "",
});

/** By name, what has these hours and what has others. */
function followersOf({ services, resources }: Setup, present: Hours[]): Record<"following" | "own", string[]> {
  const all = [
    ...services.flatMap((service) => (service.archived ? [] : { ...service, follows: keepsHours(service, present) })),
    ...resources.flatMap(({ name, hours }) => (hours ? { name, follows: areSameHours(hours, present) } : [])),
  ];
  const namesOf = (follows: boolean): string[] =>
    all.filter((each) => each.follows === follows).map(({ name }) => name);
  return { following: namesOf(true), own: namesOf(false) };
}

export function BusinessEditor({ setup, onSaved }: { setup: Setup; onSaved: () => void }): JSX.Element {
  const edit = useDraft(setup.business, (business): Draft => {
    const around = { ...setup, business };
    return {
      kind: business.kind,
      timezone: usualZone(around),
      currency: usualCurrency(around),
      hours: usualHours(around),
      appliesHours: true,
    };
  });
  const { base, draft, change } = edit;
  const { following = [], own = [] } =
    base.hours && !areSameHours(base.hours, draft.hours) ? followersOf(setup, base.hours) : {};
  return (
    <div class="setup-columns">
      <SettingsForm
        edit={edit}
        read={() => api("GET /api/admin/catalog/business")}
        write={(version) => api("PUT /api/admin/catalog/business", { body: { ...draft, version } })}
        change={draft.appliesHours && following.length > 0 ? () => ({ hours: draft.hours }) : undefined}
        pick={({ business }) => business}
        describe={describe}
        onAdopted={onSaved}
        wording={text}
      >
        <h2>{text.hours}</h2>
        <WeeklyHours name="hours" value={draft.hours} onChange={(hours) => change({ hours })} newRow={officeHours} />
        {following.length > 0 && (
          <Checkbox
            name="appliesHours"
            label={text.applies}
            hint={text.appliesTo(following)}
            value={draft.appliesHours}
            onChange={(appliesHours) => change({ appliesHours })}
          />
        )}
        {own.length > 0 && <p class="muted small">{text.ownHours(own)}</p>}
        <div class="field-row from-top">
          <ZoneField value={draft.timezone} onChange={(timezone) => change({ timezone })} />
          <CurrencyField name="currency" value={draft.currency} onChange={(currency) => change({ currency })} />
        </div>
        <p class="muted small">{text.keepOwn}</p>
        <SelectField
          name="kind"
          label={text.kind}
          options={KINDS}
          value={draft.kind ?? ""}
          onChange={(chosen) => change({ kind: BUSINESS_KINDS.find((kind) => kind === chosen) ?? null })}
        />
      </SettingsForm>
      <Section title={text.week}>
        <WeekChart rules={draft.hours.filter(areTimes)} />
      </Section>
    </div>
  );
}
