import type { JSX } from "preact";
import { LANGUAGE_NAMES, LOCALES, type Locale, localeOf } from "../../../domain/core/locale.ts";
import { type FieldProps, SelectField } from "../../ui/fields.tsx";

const OPTIONS = LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));

export function LanguageField({ onChange, ...field }: FieldProps<Locale>): JSX.Element {
  return <SelectField {...field} options={OPTIONS} onChange={(tag) => onChange(localeOf(tag))} />;
}
