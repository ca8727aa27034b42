import type { JSX } from "preact";
import { CheckboxGroup } from "../../../editing/CheckboxGroup.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.needs;

export function Needs({ draft, change, setup: { resources } }: SectionProps): JSX.Element {
  if (resources.length === 0) return <p class="muted small">{text.none}</p>;
  const all = resources
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .map(({ slug, name, kind }) => ({ value: slug, label: name, isPerson: kind === "staff" }));
  const people = all.filter(({ isPerson }) => isPerson);
  // The API lets a service need a person as it needs a room, such as an assistant.
  const things = all.filter(({ isPerson, value }) => !isPerson || draft.resources.includes(value));
  // Where there are only rooms, a service without one is most likely a slip, and would let a room be hired twice.
  const takesNoRoom =
    people.length === 0 && draft.resources.length === 0 && resources.some(({ kind }) => kind === "room");
  return (
    <>
      {people.length > 0 && (
        <CheckboxGroup
          name="staff"
          label={text.staff}
          hint={text.staffHint}
          options={people}
          value={draft.staff}
          onChange={(staff) => change({ staff })}
        />
      )}
      {things.length > 0 && (
        <CheckboxGroup
          name="resources"
          label={text.resources}
          hint={text.resourcesHint}
          options={things}
          value={draft.resources}
          onChange={(slugs) => change({ resources: slugs })}
        />
      )}
      {takesNoRoom && <p class="switched-off">{text.noRoom}</p>}
    </>
  );
}
