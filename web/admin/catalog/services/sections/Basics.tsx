import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { TextArea } from "../../../../ui/fields.tsx";
import { NameFields } from "../../../editing/NameFields.tsx";
import { ZoneField } from "../../../editing/ZoneField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.basics;

export function Basics({ draft, change, taken }: SectionProps): JSX.Element {
  return (
    <>
      <NameFields label={text.name} stem="service" taken={taken} value={draft} onChange={change} />
      <TextArea
        name="description"
        label={text.description}
        hint={text.descriptionHint}
        optional
        value={draft.description}
        onChange={(description) => change({ description })}
      />
      <ZoneField hint={text.zoneHint} value={draft.timezone} onChange={(timezone) => change({ timezone })} />
      <Checkbox
        name="active"
        label={text.active}
        hint={text.activeHint}
        value={draft.active}
        onChange={(active) => change({ active })}
      />
    </>
  );
}
