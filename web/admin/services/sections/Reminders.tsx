import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { DAY_MINUTES } from "../../../../domain/schedule/days.ts";
import { mailText } from "../../../strings/admin-mail.ts";
import { RowList } from "../../catalog/RowList.tsx";
import { NoticeField } from "./numbers.tsx";
import type { SectionProps } from "./section.ts";

const text = mailText.reminders;

const USUAL_MINUTES = [DAY_MINUTES, 120, 7 * DAY_MINUTES];

export function Reminders({ draft: { reminderMinutes }, change }: SectionProps): JSX.Element {
  // A field remembers its unit, so the rows that move up after a removal start afresh.
  const removals = useRef(0);
  return (
    <>
      <p class="muted">{text.hint}</p>
      <RowList
        name="reminderMinutes"
        value={reminderMinutes.map((minutes) => ({ minutes }))}
        onChange={(rows) => {
          if (rows.length < reminderMinutes.length) removals.current += 1;
          change({ reminderMinutes: rows.map(({ minutes }) => minutes) });
        }}
        newRow={() => ({ minutes: USUAL_MINUTES.find((minutes) => !reminderMinutes.includes(minutes)) ?? 60 })}
        titleOf={text.titleOf}
        addLabel={text.add}
      >
        {(row, changeRow, path) => (
          <NoticeField
            key={removals.current}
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
