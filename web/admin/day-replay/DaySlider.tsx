import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Column, isInColumn } from "../../../domain/day-replay/stays.ts";
import { api } from "../../api/client.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { Marker } from "../desk/replay/Marker.tsx";
import type { Look } from "../desk/replay/stop.ts";
import { trail } from "../desk/replay/strings.ts";
import { DayChanges } from "./DayChanges.tsx";
import { changedAt, instantAt, type Moment, momentsOf, positionOf } from "./moments.ts";
import { holdWidth, usePressOutside } from "./pointer.ts";
import { replayText } from "./strings.ts";
import { usePacedChoice } from "./usePacedChoice.ts";
import { formatRecent, kindOfChange, type Setting, tell } from "./wording.ts";
import "../desk/replay/bare-range.css";
import "./DaySlider.css";

const text = replayText.slider;
const REPLAY: Look = ["plain", "history"];

export interface DaySliderProps {
  date: string;
  zone: string;
  /** Where the diary shows one column alone, the slider keeps to the changes in it. */
  column?: Column | undefined;
  /** The instant that the diary shows; null for the present. */
  asOfMs: number | null;
  onChange: (asOfMs: number | null, changedReferences: string[]) => void;
}

interface Caption {
  look: Look;
  lead: string;
  rest?: string;
  below: string;
}

function captionOf(moments: Moment[], asOfMs: number | null, setting: Setting): Caption {
  if (asOfMs === null) {
    const count = moments.reduce((sum, { changes }) => sum + changes.length, 0);
    return { look: REPLAY, lead: text.title, below: count > 0 ? text.hint(count) : text.none };
  }
  const moment = moments[positionOf(moments, asOfMs) - 1];
  const [change, ...others] = moment?.changes ?? [];
  const asOf = text.asOf(formatRecent(asOfMs, setting.zone));
  if (!change) return { look: REPLAY, lead: text.beginning, below: asOf };
  const { look, name, title, detail, actor, moment: when } = tell(change, setting);
  if (moment?.atMs !== asOfMs) return { look: REPLAY, lead: asOf, below: text.latest(`${name} · ${title} · ${when}`) };
  // The services of a visit are one guest's.
  const parts = [change, ...others].filter(({ after }) => after.visit && after.visit.id === change.after.visit?.id);
  const strangers = others.filter((other) => !parts.includes(other)).length;
  const details = parts
    .sort((a, b) => a.after.startsAt.localeCompare(b.after.startsAt))
    .map((part) => tell(part, setting).detail);
  const lead = strangers > 0 ? text.andOthers(name, strangers) : name;
  return { look, lead, rest: ` · ${title} · ${actor} · ${when}`, below: details.join(" + ") || detail };
}

const along = (position: number, moments: Moment[]): string => `${(position / (moments.length + 1)) * 100}%`;

const marksOf = (moments: Moment[]): JSX.Element[] =>
  moments.map(({ atMs, changes: [change] }, index) => (
    <span key={atMs} data-tone={change && kindOfChange(change).look[0]} style={{ left: along(index + 1, moments) }} />
  ));

/** A native slider over a mark for each change, evenly spaced: a day is booked over weeks and changed in minutes. */
export function DaySlider({ date, zone, column = {}, asOfMs: shownMs, onChange }: DaySliderProps): JSX.Element {
  const load = useLiveLoad(
    (signal) => api("GET /api/admin/day/changes", { query: { date, timezone: zone }, signal }),
    [date, zone],
  );
  const changes = useMemo(
    () =>
      load.data?.changes.filter(
        ({ before, after }) => isInColumn(after, column) || (before && isInColumn(before, column)),
      ) ?? [],
    [load.data, column.staff, column.resource, column.service],
  );
  const moments = useMemo(() => momentsOf(changes), [changes]);
  const marks = useMemo(() => marksOf(moments), [moments]);
  const [asOfMs, choose] = usePacedChoice(shownMs, (atMs) => onChange(atMs, changedAt(moments, atMs)), date);
  const [isListed, setListed] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const frame = useRef<HTMLElement>(null);
  usePressOutside(frame, () => setListed(false));

  const setting = { zone, date };
  const position = positionOf(moments, asOfMs);
  const isEmpty = moments.length === 0;
  const goTo = (next: number): void => choose(instantAt(moments, next));
  // From an instant between two changes, the previous one is that which was made last.
  const previous = moments.findLastIndex(({ atMs }) => asOfMs === null || atMs < asOfMs) + 1;
  const caption: Caption = load.data
    ? captionOf(moments, asOfMs, setting)
    : { look: REPLAY, lead: text.title, below: load.failure ? text.failed : common.loading };
  const sentence = `${caption.lead}${caption.rest ?? ""}`;

  function closeList(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !isListed) return;
    event.stopPropagation();
    setListed(false);
    opener.current?.focus();
  }

  return (
    <section ref={frame} class="day-slider" aria-label={text.title} data-past={asOfMs !== null} onKeyDown={closeList}>
      <div class="day-slider-bar">
        <button
          ref={opener}
          type="button"
          class="day-slider-caption"
          title={sentence}
          disabled={isEmpty}
          aria-expanded={isListed && !isEmpty}
          onClick={() => setListed(!isListed)}
        >
          <Marker look={caption.look} isAhead={false} />
          <span>
            <strong>{caption.lead}</strong>
            {caption.rest}
          </span>{" "}
          <span class="muted">{caption.below}</span>
        </button>
        {isListed && load.data && !isEmpty && (
          <DayChanges
            changes={changes}
            isComplete={load.data.isComplete}
            setting={setting}
            asOfMs={asOfMs}
            onChoose={choose}
          />
        )}
        <div class="day-slider-steps">
          <Button
            variant="quiet"
            aria-label={text.previous}
            busy={isEmpty || position === 0}
            onClick={() => goTo(previous)}
          >
            <Icon name="left" />
          </Button>
          <div class="day-slider-range">
            <div class="day-slider-track" style={{ "--reached": along(position, moments) }} aria-hidden="true">
              {marks}
            </div>
            <input
              class="bare-range"
              type="range"
              min={0}
              max={moments.length + 1}
              value={position}
              disabled={isEmpty}
              aria-label={text.control}
              aria-valuetext={asOfMs === null ? text.now : `${sentence}, ${caption.below}`}
              onPointerDown={() => frame.current && holdWidth(frame.current)}
              onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
            />
          </div>
          <Button variant="quiet" aria-label={text.next} busy={asOfMs === null} onClick={() => goTo(position + 1)}>
            <Icon name="right" />
          </Button>
        </div>
        {load.failure && asOfMs === null ? (
          <Button onClick={load.reload}>{common.retry}</Button>
        ) : (
          <Button variant={asOfMs === null ? "quiet" : "primary"} busy={asOfMs === null} onClick={() => choose(null)}>
            {asOfMs === null ? text.now : trail.toNow}
          </Button>
        )}
      </div>
    </section>
  );
}
