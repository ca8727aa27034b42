import type { JSX } from "preact";
import { planEditor as text } from "../../strings/admin-plans.ts";
import { Checkbox } from "../../ui/choices.tsx";
import { TextArea, TextField } from "../../ui/fields.tsx";
import { SlugField } from "../catalog/SlugField.tsx";
import { ZoneField } from "../catalog/ZoneField.tsx";
import type { SectionProps } from "./draft.ts";

/** `taken` is given only for a new plan, whose short name is still open. */
export function Basics({ draft, change, taken }: SectionProps & { taken: string[] | undefined }): JSX.Element {
  return (
    <>
      <TextField
        name="name"
        label={text.name}
        autocomplete="off"
        value={draft.name}
        onChange={(name) => change({ name })}
      />
      {taken && (
        <SlugField
          source={draft.name}
          stem="plan"
          taken={taken}
          value={draft.slug}
          onChange={(slug) => change({ slug })}
        />
      )}
      <TextArea
        name="description"
        label={text.description}
        optional
        value={draft.description}
        onChange={(description) => change({ description })}
      />
      <ZoneField value={draft.timezone} onChange={(timezone) => change({ timezone })} />
      <p class="muted small">{text.zoneHint}</p>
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
