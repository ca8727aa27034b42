import type { JSX } from "preact";
import { LOCALES, type Locale, localeOf } from "../../../domain/locale.ts";
import { mailText } from "../../strings/admin-mail.ts";
import { type FieldProps, SelectField } from "../../ui/fields.tsx";

const OPTIONS = LOCALES.map((value) => ({ value, label: mailText.languages[value] }));

export function LanguageField({ onChange, ...field }: FieldProps<Locale>): JSX.Element {
  return <SelectField {...field} options={OPTIONS} onChange={(tag) => onChange(localeOf(tag))} />;
}
