import type { JSX } from "preact";
import { Radios } from "../../../ui/choices.tsx";
import type { FieldProps } from "../../../ui/fields.tsx";
import { NameFields } from "../../editing/NameFields.tsx";
import { NumberField } from "../../editing/NumberField.tsx";
import { ZoneField } from "../../editing/ZoneField.tsx";
import { officeHours, WeeklyHours } from "../parts/WeeklyHours.tsx";
import { type Draft, KINDS } from "./draft.ts";
import { resources as text } from "./strings.ts";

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
