import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isoOf, type Span } from "../../../domain/core/time/days.ts";
import { dateIn, formatDateTime, formatDayOfYear, formatTime, formatTimeRange } from "../../language/format.ts";
import { TextField } from "../../ui/fields.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import { TimeField } from "../editing/TimeField.tsx";
import { type Fault, type Period, periodOf, readPeriod } from "./period.ts";
import { disruptionText } from "./strings.ts";

const text = disruptionText.period;

export const instantsOf = ({ fromMs, toMs }: Span): { startsAt: string; endsAt: string } => ({
  startsAt: isoOf(fromMs),
  endsAt: isoOf(toMs),
});

const unbroken = (words: string): string => words.replaceAll(" ", "\u00a0").replace("–", "–\u2060");

export function describeSpan(span: Span, zone: string): string {
  const { firstDay, from, until, lastDay } = periodOf(span, zone);
  const day = formatDayOfYear(dateIn(span.fromMs, zone));
  if (from === "00:00" && until === "24:00")
    return lastDay ? `${day} – ${formatDayOfYear(lastDay)}` : `${day} · ${text.wholeDay}`;
  if (lastDay) return `${formatDateTime(span.fromMs, zone)} – ${formatDateTime(span.toMs, zone)}`;
  const times =
    until === "24:00" ? text.restOfDay(formatTime(span.fromMs, zone)) : formatTimeRange(span.fromMs, span.toMs, zone);
  return `${formatDayOfYear(firstDay)} · ${unbroken(times)}`;
}

export interface PeriodForm {
  /** Null while what is typed is no period. */
  span: Span | null;
  problems: Problem[];
  times: JSX.Element;
  lastDay: JSX.Element;
}

export function usePeriod(initial: Span, zone: string, mostDays: number): PeriodForm {
  const [period, setPeriod] = useState(() => periodOf(initial, zone));
  const read = readPeriod(period, zone, mostDays);
  const bind = (name: Fault["field"]) => ({
    name,
    label: text[name],
    value: period[name],
    onChange: (value: string) => setPeriod((before): Period => ({ ...before, [name]: value })),
  });
  const wordsFor = ({ fault }: Fault): string => (fault === "tooLong" ? text.tooLong(mostDays) : text[fault]);
  return {
    span: "fault" in read ? null : read,
    problems: "fault" in read ? [{ field: read.field, message: wordsFor(read) }] : [],
    times: (
      <div class="disruption-times">
        <TimeField {...bind("from")} />
        <TimeField {...bind("until")} />
      </div>
    ),
    lastDay: <TextField {...bind("lastDay")} type="date" optional />,
  };
}
