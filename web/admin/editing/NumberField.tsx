import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DAY_MINUTES } from "../../../domain/core/time/days.ts";
import { type FieldProps, TextField, useField } from "../../ui/fields.tsx";
import { readWhole } from "./numbers.ts";
import { catalog as text } from "./strings.ts";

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
  { name: "seconds", seconds: 1 },
  { name: "minutes", seconds: 60 },
  { name: "hours", seconds: 3600 },
  { name: "days", seconds: DAY_MINUTES * 60 },
] as const;

/** A length of time, typed in the unit that suits. Its value counts minutes, or seconds where it says so. */
export function NoticeField({ inSeconds, ...props }: FieldProps<number> & { inSeconds?: boolean }): JSX.Element {
  const base = inSeconds ? 1 : 60;
  const units = UNITS.map(({ name, seconds }) => ({ name, size: seconds / base })).filter(({ size }) => size >= 1);
  const largestUnit = props.value > 0 ? (units.findLast(({ size }) => props.value % size === 0)?.size ?? 1) : 60;
  const { control, caption, notes } = useField(props);
  const [unitSize, setUnitSize] = useState(largestUnit);
  const amount = props.value / unitSize;
  const [shown, type] = useTyped(amount);

  function changeUnit(size: number): void {
    setUnitSize(size);
    props.onChange(amount * size);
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
          onInput={(event) => props.onChange((type(event.currentTarget.value) ?? Number.NaN) * unitSize)}
        />
        <select
          class="control"
          aria-label={text.unitOf(props.label)}
          value={unitSize}
          onChange={(event) => changeUnit(Number(event.currentTarget.value))}
        >
          {units.map(({ name, size }) => (
            <option key={name} value={size}>
              {text.units[name]}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
