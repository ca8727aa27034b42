import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Checkbox, Radios } from "../../../../ui/choices.tsx";
import { NumberField } from "../../../editing/NumberField.tsx";
import type { Draft } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.appointment;

const UNITS = (["bookings", "seats"] as const).map((value) => ({ value, label: text.units[value] }));
const BOUNDS = [
  ["min", text.shortest],
  ["max", text.longest],
  ["step", text.step],
] as const;
const PARTIES = [
  ["min", text.fewest],
  ["max", text.most],
] as const;

/** The hidden step must not be what stops the save. */
export const fixedAt = ({ step }: Draft["duration"], minutes: number): Draft["duration"] => ({
  default: minutes,
  min: minutes,
  max: minutes,
  step: step || 15,
});

function Length({ draft: { duration }, change }: SectionProps): JSX.Element {
  const [isFlexible, setFlexible] = useState(!Object.is(duration.min, duration.max));
  const set = (part: Partial<Draft["duration"]>): void => change({ duration: { ...duration, ...part } });

  function allowChoice(isAllowed: boolean): void {
    setFlexible(isAllowed);
    if (!isAllowed) set(fixedAt(duration, duration.default));
  }

  return (
    <>
      <Checkbox name="flexible" label={text.flexible} value={isFlexible} onChange={allowChoice} />
      {isFlexible && (
        <div class="field-row">
          {BOUNDS.map(([key, label]) => (
            <NumberField
              key={key}
              name={`duration/${key}`}
              label={label}
              value={duration[key]}
              onChange={(minutes) => set({ [key]: minutes })}
            />
          ))}
        </div>
      )}
    </>
  );
}

export function Appointment(props: SectionProps): JSX.Element {
  const { draft, change } = props;
  return (
    <>
      <Radios
        name="capacityUnit"
        label={text.unit}
        hint={text.unitHint}
        options={UNITS}
        value={draft.capacityUnit}
        onChange={(capacityUnit) => change({ capacityUnit })}
      />
      <div class="field-row">
        {PARTIES.map(([key, label]) => (
          <NumberField
            key={key}
            name={`attendees/${key}`}
            label={label}
            value={draft.attendees[key]}
            onChange={(count) => change({ attendees: { ...draft.attendees, [key]: count } })}
          />
        ))}
      </div>
      <Length {...props} />
    </>
  );
}
