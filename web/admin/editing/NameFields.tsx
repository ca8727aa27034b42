import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { slugOf } from "../../../domain/catalog/slug.ts";
import { TextField } from "../../ui/fields.tsx";
import { catalog as text } from "./strings.ts";

type Named = Record<"name" | "slug", string>;

interface Props {
  label: string;
  hint?: string;
  /** Stands in for a name that cannot be spelt in a to z: `service`, `room`. */
  stem: string;
  /** The short names in use; given only while this one's can still be chosen. */
  taken: readonly string[] | undefined;
  value: Named;
  onChange: (part: Partial<Named>) => void;
}

/** A name and, for something new, its short name, which follows the name until someone types their own. */
export function NameFields({ label, hint, stem, taken, value, onChange }: Props): JSX.Element {
  const isOwn = useRef(value.slug !== "");
  const derived = taken && slugOf(value.name, stem, taken);
  useLayoutEffect(() => {
    if (derived !== undefined && !isOwn.current && derived !== value.slug) onChange({ slug: derived });
  }, [derived]);

  function typeSlug(slug: string): void {
    isOwn.current = slug !== "";
    onChange({ slug });
  }

  return (
    <>
      <TextField
        name="name"
        label={label}
        hint={hint}
        autocomplete="off"
        value={value.name}
        onChange={(name) => onChange({ name })}
      />
      {taken && (
        <TextField
          name="slug"
          label={text.slug}
          hint={text.slugHint}
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
          value={value.slug}
          onChange={typeSlug}
        />
      )}
    </>
  );
}
