import type { JSX } from "preact";
import type { CustomerDetail } from "../../../../domain/customers/vocabulary.ts";
import { common } from "../../../language/strings.ts";
import { TextField } from "../../../ui/fields.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { customersText as text } from "../strings.ts";

export type TypedDetails = Record<CustomerDetail, string>;

export const DETAIL_LABELS: TypedDetails = { ...common.labels, reading: text.reading };

/** The server checks the rest, and takes a blank field as not given. */
export const checkDetails = ({ name }: TypedDetails): Problem[] =>
  name.trim() ? [] : [{ field: "name", message: text.nameMissing }];

interface Props {
  details: TypedDetails;
  onChange: (details: TypedDetails) => void;
}

export function DetailsFields({ details, onChange }: Props): JSX.Element {
  const field = (name: CustomerDetail) => ({
    name,
    label: DETAIL_LABELS[name],
    value: details[name],
    optional: name !== "name",
    autocomplete: "off",
    onChange: (value: string) => onChange({ ...details, [name]: value }),
  });
  return (
    <>
      <TextField {...field("name")} />
      <TextField {...field("reading")} hint={text.readingHint} />
      <TextField {...field("phone")} type="tel" />
      <TextField {...field("email")} inputMode="email" autocapitalize="off" spellcheck={false} />
    </>
  );
}
