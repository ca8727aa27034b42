import type { JSX } from "preact";
import { CheckboxGroup } from "../../editing/CheckboxGroup.tsx";
import { type RowFields, RowList } from "../../editing/RowList.tsx";
import { TimeField } from "../../editing/TimeField.tsx";
import { availability } from "../strings.ts";
import { areTimes, type Hours, runsOvernight, type Times } from "./week.ts";
import { formatWeekday } from "./wording.ts";

const text = availability.weeklyHours;

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7].map((value) => ({ value, label: formatWeekday(value) }));

interface WeekdaysProps {
  path: string;
  value: number[];
  onChange: (weekdays: number[]) => void;
}

export function WeekdaysField({ path, value, onChange }: WeekdaysProps): JSX.Element {
  return (
    <CheckboxGroup
      name={`${path}/weekdays`}
      label={text.weekdays}
      options={WEEKDAYS}
      value={value}
      onChange={(weekdays) => onChange(weekdays.toSorted())}
    />
  );
}

interface TimesProps {
  path: string;
  value: Times;
  onChange: (part: Partial<Times>) => void;
}

export function TimesFields({ path, value, onChange }: TimesProps): JSX.Element {
  return (
    <>
      <div class="field-row">
        <TimeField
          name={`${path}/start`}
          label={text.start}
          value={value.start}
          onChange={(start) => onChange({ start })}
        />
        <TimeField name={`${path}/end`} label={text.end} value={value.end} onChange={(end) => onChange({ end })} />
      </div>
      {areTimes(value) && runsOvernight(value) && <p class="muted small">{text.overnight}</p>}
    </>
  );
}

interface Props<Row> {
  /** The list's name in the request, so that its problems find their fields: `rules`, `hours`. */
  name: string;
  value: Row[];
  onChange: (rows: Row[]) => void;
  newRow: () => Row;
  /** Further fields for each row. */
  children?: RowFields<Row>;
}

export function WeeklyHours<Row extends Hours>({ children, ...list }: Props<Row>): JSX.Element {
  return (
    <div class="stack">
      <p class="muted small">{text.hint}</p>
      <RowList {...list} titleOf={text.numbered} addLabel={text.add}>
        {(row, change, path) => (
          <>
            <WeekdaysField path={path} value={row.weekdays} onChange={(weekdays) => change({ ...row, weekdays })} />
            <TimesFields path={path} value={row} onChange={(times) => change({ ...row, ...times })} />
            {children?.(row, change, path)}
          </>
        )}
      </RowList>
    </div>
  );
}
