import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { emailMeantBy } from "../../domain/core/text/email-slips.ts";
import { common } from "../language/strings.ts";
import { SlipOffer } from "./email/SlipOffer.tsx";
import { type FieldProps, TextField } from "./fields.tsx";

interface Props extends Pick<FieldProps<string>, "value" | "onChange"> {
  label?: string;
  hint?: string;
  /** "off" for an address that is someone else's. */
  autocomplete?: "email" | "off";
}

/** `gmail.co` is no slip in someone who is still typing. */
const TYPING_PAUSE_MS = 800;

function useLikelyAddress(typed: string): string | null {
  const [rested, setRested] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setRested(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return rested === typed ? emailMeantBy(typed) : null;
}

/** Not type="email", under which browsers rewrite international domains as they are typed. */
export function EmailField({
  label = common.labels.email,
  autocomplete = "email",
  hint,
  ...field
}: Props): JSX.Element {
  const meant = useLikelyAddress(field.value);
  const note = useRef<HTMLSpanElement>(null);

  function take(email: string): void {
    note.current?.closest(".field")?.querySelector("input")?.focus();
    field.onChange(email);
  }

  return (
    <TextField
      {...field}
      name="email"
      label={label}
      hint={
        (meant || hint) && (
          <span ref={note} aria-live="polite">
            {meant ? <SlipOffer meant={meant} onTake={take} /> : hint}
          </span>
        )
      }
      inputMode="email"
      autocomplete={autocomplete}
      autocapitalize="none"
      spellcheck={false}
    />
  );
}
