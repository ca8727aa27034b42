import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { url } from "../../../ui/router.tsx";
import { RowList } from "../../editing/RowList.tsx";
import { TimesFields } from "../parts/WeeklyHours.tsx";
import { areTimes } from "../parts/week.ts";
import { formatHours } from "../parts/wording.ts";
import { type FieldsProps, newShift, type ShiftProps, usualOn } from "./draft.ts";
import { OpenServices } from "./OpenServices.tsx";
import { resources } from "./strings.ts";

const text = resources.shifts;

const isDate = (typed: string): boolean => /^2[0-2]\d\d-\d\d-\d\d$/.test(typed) && !Number.isNaN(Date.parse(typed));

function ShiftFields({ shift, path, onChange, ...form }: ShiftProps): JSX.Element {
  const { date, isOff, windows } = shift;
  const usual = isDate(date) && usualOn(form.draft, date)?.filter(areTimes);
  return (
    <>
      <div class="field-row">
        <TextField
          type="date"
          name={`${path}/date`}
          label={text.date}
          value={date}
          onChange={(typed) => onChange({ date: typed })}
        />
        <Checkbox
          name={`${path}/isOff`}
          label={text.off}
          value={isOff}
          onChange={(ticked) => onChange({ isOff: ticked })}
        />
      </div>
      {usual && <p class="muted small">{usual.length > 0 ? text.usually(usual.map(formatHours)) : text.usuallyOff}</p>}
      {!isOff && (
        <>
          {windows.map((value, index) => (
            <TimesFields
              key={index}
              path={`${path}/windows/${index}`}
              value={value}
              onChange={(times) => onChange({ windows: windows.with(index, { ...value, ...times }) })}
            />
          ))}
          <div class="cluster">
            <Button onClick={() => onChange({ windows: [...windows, { start: "", end: "" }] })}>{text.split}</Button>
            {windows.length > 1 && (
              <Button onClick={() => onChange({ windows: windows.slice(0, -1) })}>{text.unsplit}</Button>
            )}
          </div>
        </>
      )}
      {!isOff && isDate(date) && <OpenServices {...form} {...{ shift, path, onChange }} />}
    </>
  );
}

/** Dates with hours of their own. `?shift=2038-06-15` opens with that date ready. */
export function Shifts(props: FieldsProps): JSX.Element {
  const { draft, change } = props;
  const list = useRef<HTMLDivElement>(null);
  const asked = useRef(url.value.searchParams.get("shift") ?? "");

  useLayoutEffect(() => {
    if (!isDate(asked.current)) return;
    const index = draft.shifts.findIndex(({ date }) => date === asked.current);
    if (index < 0) return change({ shifts: [...draft.shifts, newShift(draft, asked.current)] });
    asked.current = "";
    // After the page's title has taken the focus.
    requestAnimationFrame(() => list.current?.querySelector<HTMLElement>(`[name="overrides/${index}/date"]`)?.focus());
  }, [draft.shifts.length]);

  return (
    <div ref={list} class="stack">
      <p class="muted small">{text.hint}</p>
      <RowList
        name="overrides"
        value={draft.shifts}
        onChange={(shifts) => change({ shifts })}
        newRow={() => newShift(draft)}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(shift, onChange, path) => <ShiftFields {...props} {...{ shift, onChange, path }} />}
      </RowList>
    </div>
  );
}
