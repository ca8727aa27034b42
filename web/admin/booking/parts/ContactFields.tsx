import type { JSX } from "preact";
import type { Mode } from "../../../../domain/catalog/vocabulary.ts";
import { common } from "../../../language/strings.ts";
import { Radios } from "../../../ui/choices.tsx";
import { TextArea, TextField } from "../../../ui/fields.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { bookingText } from "../strings.ts";

/** A guest's details as staff type them. */
export interface TypedContact {
  name: string;
  email: string;
  phone: string;
  note: string;
  mode?: Mode;
}

const text = bookingText.contact;

/** The server checks the rest, and takes a blank field as not given. */
export const checkContact = ({ name }: TypedContact): Problem[] =>
  name.trim() ? [] : [{ field: "name", message: text.noName }];

interface Props {
  contact: TypedContact;
  modes: Mode[];
  onChange: (contact: TypedContact) => void;
}

export function ContactFields({ contact, modes, onChange }: Props): JSX.Element {
  const field = (name: Exclude<keyof TypedContact, "mode">) => ({
    name,
    label: common.labels[name],
    value: contact[name],
    onChange: (value: string) => onChange({ ...contact, [name]: value }),
  });
  // The browser would offer the staff member's own details, hence no autocomplete.
  return (
    <>
      <TextField {...field("name")} autocomplete="off" />
      <TextField {...field("phone")} type="tel" optional autocomplete="off" />
      <TextField
        {...field("email")}
        inputMode="email"
        optional
        hint={text.emailHint}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
      />
      {modes.length > 1 && (
        <Radios
          name="mode"
          label={common.labels.mode}
          value={contact.mode}
          options={modes.map((mode) => ({ value: mode, label: common.modes[mode] }))}
          onChange={(mode) => onChange({ ...contact, mode })}
        />
      )}
      <TextArea {...field("note")} optional hint={text.noteHint} rows={2} />
    </>
  );
}
