import type { JSX } from "preact";
import { formatDay } from "../../../language/format.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { SelectField } from "../../../ui/fields.tsx";
import { COUNTS, type Repeat } from "./repeat.ts";
import { newBookingText } from "./strings.ts";

const text = newBookingText.repeat;
const INTERVALS = [1, 2, 3, 4];
const FIRST_CHOICE: Repeat = { interval: 1, count: 4, skip: [] };

export const formatSeriesDate = (date: string): string =>
  formatDay(date, { weekday: "short", year: "numeric", month: "short", day: "numeric" });

interface Props {
  value: Repeat | undefined;
  /** Empty until a time is chosen. */
  dates: string[];
  onChange: (repeat: Repeat | undefined) => void;
}

export function RepeatFields({ value, dates, onChange }: Props): JSX.Element {
  const toggle = (
    <Checkbox
      name="repeat"
      label={text.label}
      value={value !== undefined}
      onChange={(isOn) => onChange(isOn ? FIRST_CHOICE : undefined)}
    />
  );
  if (!value) return <div class="card stack">{toggle}</div>;
  const { interval, count, skip } = value;
  const keep = (date: string, isKept: boolean): void =>
    onChange({ ...value, skip: isKept ? skip.filter((each) => each !== date) : [...skip, date] });
  return (
    <div class="card stack">
      {toggle}
      <div class="caller-grid">
        <SelectField
          name="repeat/interval"
          label={text.interval}
          value={String(interval)}
          options={INTERVALS.map((weeks) => ({ value: String(weeks), label: text.every(weeks) }))}
          onChange={(weeks) => onChange({ ...value, interval: Number(weeks) })}
        />
        <SelectField
          name="repeat/count"
          label={text.count}
          value={String(count)}
          options={COUNTS.map((each) => ({ value: String(each), label: String(each) }))}
          onChange={(each) => onChange({ ...value, count: Number(each) })}
        />
      </div>
      {dates.length > 0 && (
        <fieldset class="field">
          <legend>{text.dates}</legend>
          <p class="muted small">{text.datesHint}</p>
          <div class="caller-grid">
            {dates.map((date) => (
              <Checkbox
                key={date}
                name={`repeat/${date}`}
                label={formatSeriesDate(date)}
                value={!skip.includes(date)}
                onChange={(isKept) => keep(date, isKept)}
              />
            ))}
          </div>
        </fieldset>
      )}
    </div>
  );
}
