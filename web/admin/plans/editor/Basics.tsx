import type { JSX } from "preact";
import { Checkbox } from "../../../ui/choices.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { NameFields } from "../../editing/NameFields.tsx";
import { ZoneField } from "../../editing/ZoneField.tsx";
import type { SectionProps } from "./draft.ts";
import { planEditor as text } from "./strings.ts";

export function Basics({ draft, change, taken }: SectionProps): JSX.Element {
  return (
    <>
      <NameFields label={text.name} stem="plan" taken={taken} value={draft} onChange={change} />
      <TextArea
        name="description"
        label={text.description}
        optional
        value={draft.description}
        onChange={(description) => change({ description })}
      />
      <ZoneField hint={text.zoneHint} value={draft.timezone} onChange={(timezone) => change({ timezone })} />
      <div>
        <Checkbox name="active" label={text.active} value={draft.active} onChange={(active) => change({ active })} />
        <Checkbox
          name="requiresApproval"
          label={text.requiresApproval}
          value={draft.requiresApproval}
          onChange={(requiresApproval) => change({ requiresApproval })}
        />
      </div>
    </>
  );
}
