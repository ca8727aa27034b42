import type { JSX } from "preact";
import { resources as text } from "../../strings/admin-resources.ts";
import { Radios } from "../../ui/choices.tsx";
import type { FieldProps } from "../../ui/fields.tsx";
import { NameFields } from "../catalog/NameFields.tsx";
import { NumberField } from "../catalog/NumberField.tsx";
import { officeHours, WeeklyHours } from "../catalog/WeeklyHours.tsx";
import { ZoneField } from "../catalog/ZoneField.tsx";
import { type Draft, KINDS } from "./draft.ts";

interface Props {
  draft: Draft;
  onChange: (part: Partial<Draft>) => void;
  /** The short names in use; given only while this one's can still be chosen. */
  taken?: string[];
}

export function ResourceFields({ draft, onChange, taken }: Props): JSX.Element {
  const bind = <Name extends keyof Draft>(name: Name): Omit<FieldProps<Draft[Name]>, "label"> => ({
    name,
    value: draft[name],
    onChange: (value) => onChange({ [name]: value }),
  });
  const kinds = KINDS.map((value) => ({ value, label: text.kinds[value] }));
  const choices = (["always", "weekly"] as const).map((value) => ({ value, label: text[value] }));
  return (
    <div class="card stack">
      <Radios {...bind("kind")} label={text.kind} options={kinds} />
      <NameFields
        label={text.name}
        hint={draft.kind === "staff" ? text.nameHint : undefined}
        stem={draft.kind}
        taken={taken}
        value={draft}
        onChange={onChange}
      />
      <NumberField {...bind("capacity")} label={text.capacity} hint={text.capacityHint} />
      <ZoneField {...bind("timezone")} />
      <Radios {...bind("available")} label={text.available} options={choices} />
      {draft.available === "weekly" && <WeeklyHours {...bind("hours")} newRow={officeHours} />}
    </div>
  );
}
