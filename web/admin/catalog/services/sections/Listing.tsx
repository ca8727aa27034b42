import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { SlugField } from "../../../editing/NameFields.tsx";
import { ZoneField } from "../../../editing/ZoneField.tsx";
import { services } from "../strings.ts";
import { Category } from "./Category.tsx";
import type { SectionProps } from "./section.ts";

const text = services.basics;

export function Listing(props: SectionProps): JSX.Element {
  const { draft, change, taken } = props;
  return (
    <>
      <Category {...props} />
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
