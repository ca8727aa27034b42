import type { ComponentChildren, JSX } from "preact";
import { common } from "../../../../language/strings.ts";
import { Checkbox } from "../../../../ui/choices.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { partyText } from "../../party/strings.ts";

export interface Person {
  name: string;
  mayEdit: boolean;
  isOnline: boolean;
}

interface Props {
  person: Person;
  onChange: (person: Person) => void;
  /** Whether they can attend online. */
  offersOnline: boolean;
  /** What follows the name: their address. */
  children: ComponentChildren;
}

const words = partyText.participants;

export function PersonFields({ person, onChange, offersOnline, children }: Props): JSX.Element {
  const set = (change: Partial<Person>): void => onChange({ ...person, ...change });
  return (
    <>
      <TextField
        name="name"
        label={common.labels.name}
        autocomplete="off"
        value={person.name}
        onChange={(name) => set({ name })}
      />
      {children}
      <div>
        {offersOnline && (
          <Checkbox
            name="isOnline"
            label={words.online}
            value={person.isOnline}
            onChange={(isOnline) => set({ isOnline })}
          />
        )}
        <Checkbox
          name="mayEdit"
          label={words.mayEdit}
          value={person.mayEdit}
          onChange={(mayEdit) => set({ mayEdit })}
        />
      </div>
    </>
  );
}
