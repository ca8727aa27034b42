import type { JSX } from "preact";
import { Radios } from "../../../ui/choices.tsx";
import { type FieldProps, TextField } from "../../../ui/fields.tsx";
import { TimeField } from "../../editing/TimeField.tsx";
import type { Period } from "./period.ts";
import { blackouts as text } from "./strings.ts";

export function PeriodFields({ value, onChange }: Pick<FieldProps<Period>, "value" | "onChange">): JSX.Element {
  const bind = <Name extends keyof Period>(name: Name): FieldProps<Period[Name]> => ({
    name,
    label: text[name],
    value: value[name],
    onChange: (part) => onChange({ ...value, [name]: part }),
  });
  const lengths = (["wholeDays", "betweenTimes"] as const).map((each) => ({ value: each, label: text[each] }));
  const hasTimes = value.length === "betweenTimes";
  return (
    <>
      <Radios {...bind("length")} options={lengths} />
      <div class="closure-edge">
        <TextField {...bind("firstDay")} type="date" />
        {hasTimes && <TimeField {...bind("startTime")} />}
      </div>
      <div class="closure-edge">
        <TextField {...bind("lastDay")} type="date" optional />
        {hasTimes && <TimeField {...bind("endTime")} />}
      </div>
    </>
  );
}
