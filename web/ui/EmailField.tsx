import type { JSX } from "preact";
import { common } from "../language/strings.ts";
import { type FieldProps, TextField } from "./fields.tsx";

interface Props extends Pick<FieldProps<string>, "hint" | "value" | "onChange"> {
  label?: string;
  /** "off" for an address that is someone else's. */
  autocomplete?: "email" | "off";
}

/** Not type="email", under which browsers rewrite international domains as they are typed. */
export function EmailField({ label = common.labels.email, autocomplete = "email", ...field }: Props): JSX.Element {
  return (
    <TextField
      {...field}
      name="email"
      label={label}
      inputMode="email"
      autocomplete={autocomplete}
      autocapitalize="none"
      spellcheck={false}
    />
  );
}
