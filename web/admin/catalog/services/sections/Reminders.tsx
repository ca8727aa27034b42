import type { JSX } from "preact";
import { DAY_MINUTES } from "../../../../../domain/core/time/days.ts";
import { NoticeField } from "../../../editing/NumberField.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.reminders;

const USUAL_MINUTES = [DAY_MINUTES, 120, 7 * DAY_MINUTES];

export function Reminders({ draft: { reminderMinutes }, change }: SectionProps): JSX.Element {
  return (
    <>
      <p class="muted small">{text.hint}</p>
      <RowList
        name="reminderMinutes"
        value={reminderMinutes.map((minutes) => ({ minutes }))}
        onChange={(rows) => change({ reminderMinutes: rows.map(({ minutes }) => minutes) })}
        newRow={() => ({ minutes: USUAL_MINUTES.find((minutes) => !reminderMinutes.includes(minutes)) ?? 60 })}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(row, changeRow, path) => (
          <NoticeField
            name={path}
            label={text.before}
            value={row.minutes}
            onChange={(minutes) => changeRow({ minutes })}
          />
        )}
      </RowList>
    </>
  );
}
