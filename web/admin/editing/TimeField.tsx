import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type FieldProps, TextField } from "../../ui/fields.tsx";
import { readTime } from "./time.ts";

/** A text box, because the browser's own time input cannot hold 24:00. Leaving it shows how the text was read. */
export function TimeField({ value, onChange, ...field }: FieldProps<string>): JSX.Element {
  const [typed, setTyped] = useState<string>();
  function type(text: string): void {
    setTyped(text);
    onChange(readTime(text));
  }
  return (
    <div onFocusOut={() => setTyped(undefined)}>
      <TextField {...field} autocomplete="off" value={typed ?? value} onChange={type} />
    </div>
  );
}
