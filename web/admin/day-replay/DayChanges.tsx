import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { DAY_MS, dayOfDate, isoOf, MINUTE_MS, minuteOfTime } from "../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../domain/core/time/zones.ts";
import type { ChangeView } from "../../../domain/day-replay/routes.ts";
import { ChangeRow } from "./ChangeRow.tsx";
import { replayText } from "./strings.ts";
import { keyOf, type Setting, tell } from "./wording.ts";

const text = replayText.slider;

/** As a `datetime-local` field has it. */
function wallClockOf(atMs: number, zone: string): string {
  const { day, minute } = wallTimeOf(zone, atMs);
  return isoOf(day * DAY_MS + minute * MINUTE_MS).slice(0, 16);
}

interface Props {
  changes: ChangeView[];
  isComplete: boolean;
  setting: Setting;
  asOfMs: number | null;
  onChoose: (asOfMs: number | null) => void;
}

/** Every change to the day in full, newest first, and a field for any other instant. */
export function DayChanges({ changes, isComplete, setting, asOfMs, onChoose }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLOListElement>(null);
  // Not while it is typed in: half a date is no instant, and would be overwritten.
  useEffect(() => {
    if (field.current && field.current !== document.activeElement)
      field.current.value = wallClockOf(asOfMs ?? Date.now(), setting.zone);
    list.current?.querySelector('[aria-current="step"]')?.scrollIntoView({ block: "nearest" });
  }, [asOfMs]);

  function chooseTyped({ value, validity }: HTMLInputElement): void {
    const [date, time] = value.split("T");
    if (!date || !time || !validity.valid) return;
    const atMs = instantOf(setting.zone, dayOfDate(date), minuteOfTime(time));
    onChoose(atMs < Date.now() ? atMs : null);
  }

  return (
    <section class="card day-changes" aria-label={text.list}>
      <label>
        {text.instant}
        <input
          ref={field}
          type="datetime-local"
          min="2000-01-01T00:00"
          max="2299-12-31T23:59"
          onInput={({ currentTarget }) => chooseTyped(currentTarget)}
        />
      </label>
      <ol ref={list} class="change-list">
        {changes.toReversed().map((change) => (
          <ChangeRow
            key={keyOf(change)}
            told={tell(change, setting)}
            isCurrent={Date.parse(change.at) === asOfMs}
            onClick={() => onChoose(Date.parse(change.at))}
          />
        ))}
      </ol>
      {!isComplete && <p class="muted small">{text.incomplete}</p>}
    </section>
  );
}
