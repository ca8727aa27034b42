import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { catalog as text } from "../../strings/admin-catalog.ts";
import { TextField } from "../../ui/fields.tsx";
import { slugOf } from "./slug.ts";

interface Props {
  /** The name as typed. The short name follows it until someone types their own. */
  source: string;
  /** Stands in for a name that cannot be spelt in a to z: `service`, `room`. */
  stem: string;
  taken: readonly string[];
  value: string;
  onChange: (slug: string) => void;
}

export function SlugField({ source, stem, taken, value, onChange }: Props): JSX.Element {
  const isOwn = useRef(false);
  const derived = slugOf(source, stem, taken);
  useLayoutEffect(() => {
    if (!isOwn.current && derived !== value) onChange(derived);
  }, [derived]);

  function type(slug: string): void {
    isOwn.current = slug !== "";
    onChange(slug);
  }

  return (
    <TextField
      name="slug"
      label={text.slug}
      hint={text.slugHint}
      autocomplete="off"
      autocapitalize="none"
      spellcheck={false}
      value={value}
      onChange={type}
    />
  );
}
