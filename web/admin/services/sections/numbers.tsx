import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DAY_MINUTES } from "../../../../domain/schedule/days.ts";
import { services } from "../../../strings/admin-services.ts";
import { type FieldProps, TextField, useField } from "../../../ui/fields.tsx";
import { readWhole } from "../draft.ts";

/** A box's text, and how to read the next. Text that is no number stays in the box, to be corrected. */
function useTyped(value: number | null): [string, (typed: string) => number | null] {
  const [typed, setTyped] = useState("");
  function type(text: string): number | null {
    setTyped(text);
    return readWhole(text);
  }
  if (Object.is(readWhole(typed), value)) return [typed, type];
  return [Number.isFinite(value) ? String(value) : "", type];
}

/** Empty is null. */
export function OptionalNumberField(props: FieldProps<number | null> & { placeholder?: string }): JSX.Element {
  const [shown, type] = useTyped(props.value);
  const change = (typed: string): void => props.onChange(type(typed));
  return <TextField {...props} inputMode="numeric" autocomplete="off" value={shown} onChange={change} />;
}

export function NumberField({ onChange, ...field }: FieldProps<number>): JSX.Element {
  return <OptionalNumberField {...field} onChange={(value) => onChange(value ?? Number.NaN)} />;
}

const UNITS = [
  { name: "minutes", minutes: 1 },
  { name: "hours", minutes: 60 },
  { name: "days", minutes: DAY_MINUTES },
] as const;

const largestUnit = (minutes: number): number =>
  minutes > 0 ? (UNITS.findLast((unit) => minutes % unit.minutes === 0)?.minutes ?? 1) : 60;

/** Minutes, typed in the unit that suits. */
export function NoticeField(props: FieldProps<number>): JSX.Element {
  const { control, caption, notes } = useField(props);
  const [unitMinutes, setUnitMinutes] = useState(largestUnit(props.value));
  const amount = props.value / unitMinutes;
  const [shown, type] = useTyped(amount);

  function changeUnit(minutes: number): void {
    setUnitMinutes(minutes);
    props.onChange(amount * minutes);
  }

  return (
    <div class="field">
      <label for={control.id}>{caption}</label>
      {notes}
      <div class="field-row">
        <input
          {...control}
          class="control"
          inputMode="numeric"
          autocomplete="off"
          value={shown}
          onInput={(event) => props.onChange((type(event.currentTarget.value) ?? Number.NaN) * unitMinutes)}
        />
        <select
          class="control"
          aria-label={services.limits.unitOf(props.label)}
          value={unitMinutes}
          onChange={(event) => changeUnit(Number(event.currentTarget.value))}
        >
          {UNITS.map(({ name, minutes }) => (
            <option key={name} value={minutes}>
              {services.limits.units[name]}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
