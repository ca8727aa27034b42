import type { JSX } from "preact";
import type { Mode } from "../../../../domain/catalog/vocabulary.ts";
import { common } from "../../../language/strings.ts";
import { Radios } from "../../../ui/choices.tsx";
import { type FieldProps, TextArea, TextField } from "../../../ui/fields.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { bookingText } from "../strings.ts";

/** A guest's details as staff type them. */
export interface TypedContact {
  name: string;
  /** Absent where the form does not ask for it. */
  nameReading?: string | undefined;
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

const fieldOf = (
  { contact, onChange }: Props,
  name: Exclude<keyof TypedContact, "mode" | "nameReading">,
): FieldProps<string> => ({
  name,
  label: common.labels[name],
  value: contact[name],
  onChange: (value) => onChange({ ...contact, [name]: value }),
});

/** Who the guest is. The browser would offer the staff member's own details, hence no autocomplete. */
export function IdentityFields(props: Props): JSX.Element {
  return (
    <>
      <TextField {...fieldOf(props, "name")} autocomplete="off" />
      {props.contact.nameReading !== undefined && (
        <TextField
          name="nameReading"
          label={text.reading}
          optional
          autocomplete="off"
          value={props.contact.nameReading}
          onChange={(nameReading) => props.onChange({ ...props.contact, nameReading })}
        />
      )}
      <TextField {...fieldOf(props, "phone")} type="tel" optional autocomplete="off" />
      <TextField
        {...fieldOf(props, "email")}
        inputMode="email"
        optional
        hint={text.emailHint}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
      />
    </>
  );
}

/** What they say about this visit. */
export function VisitFields(props: Props): JSX.Element {
  const { contact, modes, onChange } = props;
  return (
    <>
      {modes.length > 1 && (
        <Radios
          name="mode"
          label={common.labels.mode}
          value={contact.mode}
          options={modes.map((mode) => ({ value: mode, label: common.modes[mode] }))}
          onChange={(mode) => onChange({ ...contact, mode })}
        />
      )}
      <TextArea {...fieldOf(props, "note")} optional hint={text.noteHint} rows={2} />
    </>
  );
}

export const ContactFields = (props: Props): JSX.Element => (
  <>
    <IdentityFields {...props} />
    <VisitFields {...props} />
  </>
);
