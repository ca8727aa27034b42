import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { slugOf } from "../../../domain/catalog/slug.ts";
import { TextField } from "../../ui/fields.tsx";
import { catalog as text } from "./strings.ts";

type Named = Record<"name" | "slug", string>;

interface Props {
  value: Named;
  onChange: (part: Partial<Named>) => void;
}

type NameProps = Props & { label: string; hint?: string };

interface SlugProps extends Props {
  /** Stands in for a name that cannot be spelt in a to z: `service`, `room`. */
  stem: string;
  /** The short names in use; given only while this one's can still be chosen. */
  taken: readonly string[] | undefined;
}

export function NameField({ value, onChange, ...field }: NameProps): JSX.Element {
  return (
    <TextField {...field} name="name" autocomplete="off" value={value.name} onChange={(name) => onChange({ name })} />
  );
}

/** For something new, its short name, which follows the name until someone types their own. */
export function SlugField({ stem, taken, value, onChange }: SlugProps): JSX.Element | null {
  const derived = taken && slugOf(value.name, stem, taken);
  const isOwn = useRef(value.slug !== "" && value.slug !== derived);
  useLayoutEffect(() => {
    if (derived !== undefined && !isOwn.current && derived !== value.slug) onChange({ slug: derived });
  }, [derived]);

  function typeSlug(slug: string): void {
    isOwn.current = slug !== "";
    onChange({ slug });
  }

  if (!taken) return null;
  return (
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
  );
}

export function NameFields({ label, hint, stem, taken, ...named }: NameProps & SlugProps): JSX.Element {
  return (
    <>
      <NameField {...{ label, hint, ...named }} />
      <SlugField {...{ stem, taken, ...named }} />
    </>
  );
}

/** What is sent where the short name is empty, so that a missing name is one problem and not two. */
export const slugToSave = ({ name, slug }: Named, stem: string, taken: readonly string[] = []): string =>
  slug.trim() || slugOf(name.trim() || stem, stem, taken);
