import type { JSX } from "preact";
import { formatDay } from "../../language/format.ts";
import "./DateInput.css";

interface Props {
  class: string;
  label: string;
  value: string;
  min?: string;
  max?: string;
  onChange: (date: string) => void;
}

/** A browser writes its date field in its own language, so the page's way of writing it lies on top until it is edited. */
export function DateInput({ label, onChange, ...input }: Props): JSX.Element {
  const isDate = !Number.isNaN(Date.parse(input.value));
  return (
    <span class="date-input" data-words={isDate ? formatDay(input.value, { dateStyle: "medium" }) : undefined}>
      <input {...input} type="date" aria-label={label} onChange={(event) => onChange(event.currentTarget.value)} />
    </span>
  );
}
