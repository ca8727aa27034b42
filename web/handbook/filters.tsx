// Filters live in the address, so that a reload or a link keeps them.
import type { JSX } from "preact";
import { MANUAL_TYPES } from "../../domain/handbook/vocabulary.ts";
import { type Option, SelectField } from "../ui/fields.tsx";
import { navigate, url } from "../ui/router.tsx";
import { handbook, typeNames } from "./strings.ts";

export const TYPE_OPTIONS = MANUAL_TYPES.map((value) => ({ value, label: typeNames[value] }));

export function setParameter(name: string, value: string): void {
  const address = new URL(url.value);
  if (value) address.searchParams.set(name, value);
  else address.searchParams.delete(name);
  navigate(address.href, { replace: true });
}

/** A value that is not on offer counts as none. */
export const chosen = <Value extends string>(name: string, options: Option<Value>[]): Value | undefined =>
  options.find(({ value }) => value === url.value.searchParams.get(name))?.value;

export function Filter({ name, label, options }: { name: string; label: string; options: Option[] }): JSX.Element {
  return (
    <SelectField
      name={name}
      label={label}
      options={[{ value: "", label: handbook.any }, ...options]}
      value={chosen(name, options) ?? ""}
      onChange={(value) => setParameter(name, value)}
    />
  );
}
