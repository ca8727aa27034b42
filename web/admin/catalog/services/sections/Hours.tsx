import type { JSX } from "preact";
import type { WindowSettings } from "../../../../../domain/catalog/service.ts";
import { capacityOf } from "../../../../../domain/schedule/windows.ts";
import { TextField } from "../../../../ui/fields.tsx";
import { NumberField, OptionalNumberField } from "../../../editing/NumberField.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { officeHours } from "../../parts/setup.ts";
import { TimesFields, WeeklyHours } from "../../parts/WeeklyHours.tsx";
import { availability } from "../../strings.ts";
import { type Draft, newWindow } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const { hours: text, dates } = services;

const BUFFERS = [
  ["bufferBeforeMinutes", text.before],
  ["bufferAfterMinutes", text.after],
] as const;

interface TermsProps {
  draft: Draft;
  path: string;
  value: WindowSettings;
  onChange: (part: Partial<WindowSettings>) => void;
}

/** How hours are filled. An empty box shows the number that applies in its place. */
function Terms({ draft, path, value, onChange }: TermsProps): JSX.Element {
  return (
    <>
      <div class="field-row">
        <OptionalNumberField
          name={`${path}/intervalMinutes`}
          label={text.interval}
          placeholder={String(draft.duration.default || "")}
          value={value.intervalMinutes}
          onChange={(intervalMinutes) => onChange({ intervalMinutes })}
        />
        <OptionalNumberField
          name={`${path}/capacity`}
          label={text.capacity[draft.capacityUnit]}
          placeholder={String(capacityOf(draft, newWindow()))}
          value={value.capacity}
          onChange={(capacity) => onChange({ capacity })}
        />
      </div>
      <div class="field-row">
        {BUFFERS.map(([key, label]) => (
          <NumberField
            key={key}
            name={`${path}/${key}`}
            label={label}
            value={value[key]}
            onChange={(minutes) => onChange({ [key]: minutes })}
          />
        ))}
      </div>
    </>
  );
}

export function Hours({ draft, change }: SectionProps): JSX.Element {
  return (
    <WeeklyHours
      name="rules"
      value={draft.rules}
      onChange={(rules) => change({ rules })}
      newRow={() => ({ ...newWindow(), ...officeHours() })}
    >
      {(rule, changeRule, path) => <Terms draft={draft} path={path} value={rule} onChange={changeRule} />}
    </WeeklyHours>
  );
}

export function SpecialDates({ draft, change }: SectionProps): JSX.Element {
  return (
    <>
      <p class="muted small">{dates.hint}</p>
      <RowList
        name="overrides"
        value={draft.overrides}
        onChange={(overrides) => change({ overrides })}
        newRow={() => ({ date: "", windows: [] })}
        titleOf={dates.numbered}
        addLabel={dates.add}
      >
        {({ date, windows }, changeDate, datePath) => (
          <>
            <TextField
              type="date"
              name={`${datePath}/date`}
              label={dates.date}
              hint={windows.length === 0 ? dates.closed : undefined}
              value={date}
              onChange={(typed) => changeDate({ date: typed })}
            />
            <RowList
              name={`${datePath}/windows`}
              value={windows}
              onChange={(rows) => changeDate({ windows: rows })}
              newRow={newWindow}
              titleOf={availability.weeklyHours.numbered}
              addLabel={dates.addHours}
            >
              {(value, onChange, path) => (
                <>
                  <TimesFields {...{ path, value, onChange }} />
                  <Terms {...{ draft, path, value, onChange }} />
                </>
              )}
            </RowList>
          </>
        )}
      </RowList>
    </>
  );
}
