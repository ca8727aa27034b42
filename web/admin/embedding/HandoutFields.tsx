import type { JSX } from "preact";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { LANGUAGE_NAMES, LOCALES } from "../../../domain/core/locale.ts";
import { common } from "../../language/strings.ts";
import { type FieldProps, SelectField, TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import type { Handout } from "./handout.ts";
import { share as text } from "./strings.ts";

interface Props {
  services: ServiceView[];
  handout: Handout;
  onChange: (handout: Handout) => void;
}

const CAMPAIGN_FIELDS = ["source", "medium", "campaign"] as const;

export function HandoutFields({ services, handout, onChange }: Props): JSX.Element {
  const bind = (name: keyof Handout, label: string): FieldProps<string> => ({
    name,
    label,
    value: handout[name],
    error: [...handout[name]].length > LIMITS.reason ? common.tooLong(label, LIMITS.reason) : undefined,
    onChange: (value) => onChange({ ...handout, [name]: value }),
  });
  const offered = services.map(({ slug, name }) => ({ value: slug, label: name }));
  const spoken = LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));
  return (
    <section class="card stack">
      <h2>{text.choose}</h2>
      {services.length === 0 && <Notice tone="warn">{text.noServices}</Notice>}
      <SelectField {...bind("service", text.service)} options={[{ value: "", label: text.anyService }, ...offered]} />
      <SelectField {...bind("locale", text.language)} options={[{ value: "", label: text.anyLanguage }, ...spoken]} />
      {CAMPAIGN_FIELDS.map((key) => (
        <TextField
          key={key}
          {...bind(`utm_${key}`, text.utm[key])}
          hint={text.utmHints[key]}
          optional
          autocomplete="off"
        />
      ))}
    </section>
  );
}
