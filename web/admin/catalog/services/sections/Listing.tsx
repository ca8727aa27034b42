import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { SlugField } from "../../../editing/NameFields.tsx";
import { ZoneField } from "../../../editing/ZoneField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.basics;

export function Listing({ draft, change, taken }: SectionProps): JSX.Element {
  return (
    <>
      <Checkbox
        name="active"
        label={text.active}
        hint={text.activeHint}
        value={draft.active}
        onChange={(active) => change({ active })}
      />
      <ZoneField hint={text.zoneHint} value={draft.timezone} onChange={(timezone) => change({ timezone })} />
      <SlugField stem="service" taken={taken} value={draft} onChange={change} />
    </>
  );
}
