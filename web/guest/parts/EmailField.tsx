import type { JSX } from "preact";
import { common } from "../../language/strings.ts";
import { type FieldProps, TextField } from "../../ui/fields.tsx";

interface Props extends Pick<FieldProps<string>, "hint" | "value" | "onChange"> {
  /** "off" for an address that is someone else's. */
  autocomplete?: "email" | "off";
}

/** Not type="email", under which browsers rewrite international domains as they are typed. */
export function EmailField({ autocomplete = "email", ...field }: Props): JSX.Element {
  return (
    <TextField
      {...field}
      name="email"
      label={common.labels.email}
      inputMode="email"
      autocomplete={autocomplete}
      autocapitalize="none"
      spellcheck={false}
    />
  );
}
