import type { JSX } from "preact";
import { resources as text } from "../../strings/admin-resources.ts";
import { Radios } from "../../ui/choices.tsx";
import { type FieldProps, TextField } from "../../ui/fields.tsx";
import { SlugField } from "../catalog/SlugField.tsx";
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
    <>
      <Radios {...bind("kind")} label={text.kind} options={kinds} />
      <TextField
        {...bind("name")}
        label={text.name}
        hint={draft.kind === "staff" ? text.nameHint : undefined}
        autocomplete="off"
      />
      {taken && <SlugField {...bind("slug")} source={draft.name} stem={draft.kind} taken={taken} />}
      <TextField {...bind("capacity")} label={text.capacity} hint={text.capacityHint} inputMode="numeric" />
      <ZoneField {...bind("timezone")} />
      <Radios {...bind("available")} label={text.available} options={choices} />
      {draft.available === "weekly" && <WeeklyHours {...bind("hours")} newRow={officeHours} />}
    </>
  );
}
