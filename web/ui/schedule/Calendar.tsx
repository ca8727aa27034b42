import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { dateOfDay, daysBetween } from "../../../domain/core/time/days.ts";
import { addMonths, monthEnd, monthStart, weekStart, weeksOf } from "../../../domain/core/time/months.ts";
import { formatDay } from "../../language/clock.ts";
import { homeLocale } from "../../language/locale.ts";
import { Button } from "../Button.tsx";
import { Icon } from "../Icon.tsx";
import { slots } from "./strings.ts";
import "./Calendar.css";

const region: Intl.Locale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(homeLocale);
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
  /** Shows seven days, which open into the month. */
  hasStrip: boolean;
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

/** A month or seven days as a grid with one tab stop. Arrows, Home, End, Page Up and Page Down move within it. */
export function Calendar(props: Props): JSX.Element {
  const { today, lastDay, cursor, hasStrip, onCursor, onSelect } = props;
  const titleId = useId();
  const grid = useRef<HTMLTableElement>(null);
  const movedByKey = useRef(false);
  const [isOpen, setOpen] = useState(false);
  const isStrip = hasStrip && !isOpen;
  // The strip starts today, whatever the weekday, so that none of it is spent on the past.
  const first = isStrip ? cursor - ((cursor - today) % 7) : monthStart(cursor);
  const last = isStrip ? first + 6 : monthEnd(cursor);
  const weeks = isStrip ? [daysBetween(first, last)] : weeksOf(cursor, FIRST_WEEKDAY);
  const title = formatDay(dateOfDay(cursor), { month: "long", year: "numeric" });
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

  function select(day: number): void {
    // The month closes, so that the times are in sight. The day's button is drawn anew, and keeps the focus.
    movedByKey.current = hasStrip && isOpen;
    setOpen(false);
    onSelect(day);
  }

  const turn = (icon: "left" | "right", label: string, isAtEnd: boolean, to: number): JSX.Element => (
    <Button variant="quiet" aria-label={label} busy={isAtEnd} onClick={() => moveTo(to)}>
      <Icon name={icon} />
    </Button>
  );

  return (
    <div class="calendar">
      <div class="calendar-head">
        <h2 id={titleId} aria-live="polite">
          {hasStrip ? (
            <button type="button" class="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {title}
              <Icon name="down" />
            </button>
          ) : (
            title
          )}
        </h2>
        {turn(
          "left",
          isStrip ? slots.previousWeek : slots.previousMonth,
          first <= today,
          isStrip ? first - 7 : monthStart(cursor, -1),
        )}
        {turn("right", isStrip ? slots.nextWeek : slots.nextMonth, last >= lastDay, last + 1)}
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
                <td key={day}>{day >= first && day <= last && <Day {...props} day={day} onSelect={select} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
