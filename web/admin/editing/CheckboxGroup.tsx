import type { JSX } from "preact";
import { type FieldProps, useField } from "../../ui/fields.tsx";
import "../../ui/choices.css";
import "./editor.css";

type Props<Value> = FieldProps<Value[]> & { options: { value: Value; label: string }[] };

export function CheckboxGroup<Value extends string | number>(props: Props<Value>): JSX.Element {
  const { control, caption, notes } = useField(props);
  const toggle = (item: Value): void =>
    props.onChange(props.value.includes(item) ? props.value.filter((each) => each !== item) : [...props.value, item]);
  return (
    <fieldset class="field" aria-describedby={control["aria-describedby"]}>
      <legend>{caption}</legend>
      {notes}
      <div class="cluster checkbox-group">
        {props.options.map(({ value, label }) => (
          <label key={value} class="choice boxed">
            <input
              type="checkbox"
              name={props.name}
              checked={props.value.includes(value)}
              onChange={() => toggle(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
