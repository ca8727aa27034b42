import type { JSX } from "preact";
import { services } from "../../../strings/admin-services.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { TextArea, TextField } from "../../../ui/fields.tsx";
import { SlugField } from "../../catalog/SlugField.tsx";
import { ZoneField } from "../../catalog/ZoneField.tsx";
import type { SectionProps } from "./section.ts";

const text = services.basics;

export function Basics({ draft, change, takenSlugs }: SectionProps): JSX.Element {
  return (
    <>
      <TextField
        name="name"
        label={text.name}
        autocomplete="off"
        value={draft.name}
        onChange={(name) => change({ name })}
      />
      {takenSlugs && (
        <SlugField
          source={draft.name}
          stem="service"
          taken={takenSlugs}
          value={draft.slug}
          onChange={(slug) => change({ slug })}
        />
      )}
      <TextArea
        name="description"
        label={text.description}
        hint={text.descriptionHint}
        optional
        value={draft.description}
        onChange={(description) => change({ description })}
      />
      <div class="field">
        <ZoneField value={draft.timezone} onChange={(timezone) => change({ timezone })} />
        <p class="muted small">{text.zoneHint}</p>
      </div>
      <div>
        <Checkbox name="active" label={text.active} value={draft.active} onChange={(active) => change({ active })} />
        <p class="muted small">{text.activeHint}</p>
      </div>
    </>
  );
}
