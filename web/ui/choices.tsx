import type { JSX } from "preact";
import { type FieldProps, type Option, useField } from "./fields.tsx";
import "./choices.css";

export function Checkbox(props: FieldProps<boolean>): JSX.Element {
  const { control, caption, notes } = useField(props);
  return (
    <div class="field">
      {notes}
      <label class="choice">
        <input
          {...control}
          type="checkbox"
          checked={props.value}
          onChange={(event) => props.onChange(event.currentTarget.checked)}
        />
        <span>{caption}</span>
      </label>
    </div>
  );
}

type RadiosProps<Value extends string> = Omit<FieldProps<Value>, "value"> & {
  value: Value | undefined;
  options: Option<Value>[];
};

export function Radios<Value extends string>(props: RadiosProps<Value>): JSX.Element {
  const { control, caption, notes } = useField(props);
  return (
    <fieldset class="field" aria-describedby={control["aria-describedby"]}>
      <legend>{caption}</legend>
      {notes}
      <div class="cluster">
        {props.options.map(({ value, label }) => (
          <label key={value} class="choice boxed">
            <input
              type="radio"
              name={props.name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
