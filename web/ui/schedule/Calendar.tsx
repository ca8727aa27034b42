import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { dateOfDay } from "../../../domain/core/time/days.ts";
import { formatDay } from "../../language/format.ts";
import { regionalLocale } from "../../language/locale.ts";
import { Button } from "../Button.tsx";
import { Icon } from "../Icon.tsx";
import { addMonths, monthEnd, monthStart, weekStart, weeksOf } from "./months.ts";
import { slots } from "./strings.ts";
import "./Calendar.css";

const region: Intl.Locale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(regionalLocale);
const FIRST_WEEKDAY = region.getWeekInfo?.().firstDay ?? 1;

const KEY_MOVES: Record<string, (day: number) => number> = {
  ArrowLeft: (day) => day - 1,
  ArrowRight: (day) => day + 1,
  ArrowUp: (day) => day - 7,
  ArrowDown: (day) => day + 7,
  Home: (day) => weekStart(day, FIRST_WEEKDAY),
  End: (day) => weekStart(day, FIRST_WEEKDAY) + 6,
  PageUp: (day) => addMonths(day, -1),
  PageDown: (day) => addMonths(day, 1),
};

interface Props {
  today: number;
  lastDay: number;
  /** The day that the keyboard is on. Its month is the one shown. */
  cursor: number;
  selected: number | undefined;
  /** Undefined until they are known. */
  freeDays: number[] | undefined;
  /** The days that have times; a full one has a waitlist. */
  openDays: number[] | undefined;
  onCursor: (day: number) => void;
  onSelect: (day: number) => void;
}

function Day(props: Props & { day: number }): JSX.Element {
  const { day, today, lastDay, cursor, selected, freeDays, openDays, onSelect } = props;
  const date = dateOfDay(day);
  const isFree = freeDays?.includes(day);
  const hasLine = isFree === false && openDays?.includes(day);
  const describe = isFree ? slots.freeDay : hasLine ? slots.waitlistDay : slots.fullDay;
  return (
    <button
      type="button"
      class={isFree ? "day free" : hasLine ? "day full" : "day"}
      data-date={date}
      tabIndex={day === cursor ? 0 : -1}
      disabled={day < today || day > lastDay}
      aria-label={freeDays ? describe(formatDay(date)) : formatDay(date)}
      aria-pressed={day === selected}
      aria-current={day === today ? "date" : undefined}
      onClick={() => onSelect(day)}
    >
      {Number(date.slice(8))}
    </button>
  );
}

/** A month as a grid with one tab stop. Arrows, Home, End, Page Up and Page Down move within it. */
export function Calendar(props: Props): JSX.Element {
  const { today, lastDay, cursor, onCursor } = props;
  const titleId = useId();
  const grid = useRef<HTMLTableElement>(null);
  const movedByKey = useRef(false);
  const month = monthStart(cursor);
  const weeks = weeksOf(cursor, FIRST_WEEKDAY);
  const moveTo = (day: number): void => onCursor(Math.max(today, Math.min(lastDay, day)));

  useLayoutEffect(() => {
    if (movedByKey.current) grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    movedByKey.current = false;
  });

  function moveByKey(event: KeyboardEvent): void {
    const move = KEY_MOVES[event.key];
    if (!move || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    movedByKey.current = true;
    moveTo(move(cursor));
  }

  const turn = (months: number, label: string, isAtEnd: boolean): JSX.Element => (
    <Button variant="quiet" aria-label={label} busy={isAtEnd} onClick={() => moveTo(monthStart(cursor, months))}>
      <Icon name={months < 0 ? "left" : "right"} />
    </Button>
  );

  return (
    <div class="calendar">
      <div class="calendar-head">
        <h2 id={titleId} aria-live="polite">
          {formatDay(dateOfDay(month), { month: "long", year: "numeric" })}
        </h2>
        {turn(-1, slots.previousMonth, month <= today)}
        {turn(1, slots.nextMonth, monthEnd(cursor) >= lastDay)}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's date picker is a table with this role */}
      <table ref={grid} role="grid" aria-labelledby={titleId} onKeyDown={moveByKey}>
        <thead>
          <tr>
            {weeks[0]?.map(dateOfDay).map((date) => (
              <th key={date} scope="col" abbr={formatDay(date, { weekday: "long" })}>
                {formatDay(date, { weekday: "short" })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]}>
              {week.map((day) => (
                <td key={day}>{monthStart(day) === month && <Day {...props} day={day} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
