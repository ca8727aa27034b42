import { signal } from "@preact/signals";
import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MINUTE_MS } from "../../../domain/core/time/days.ts";
import type { CalendarView } from "../../../domain/diary/routes.ts";
import { dateIn, formatDateTime } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { Empty, Notice } from "../../ui/states.tsx";
import { DaySlider } from "../day-replay/DaySlider.tsx";
import { Agenda } from "./Agenda.tsx";
import { columnsOf, isWeek, ownerOf, shownLanes } from "./columns.ts";
import type { Drawing } from "./drawing.ts";
import { Footer } from "./Footer.tsx";
import { Timeline } from "./grid/Timeline.tsx";
import type { Target } from "./move/target.ts";
import { useMoving } from "./move/useMoving.ts";
import { Beside } from "./side/Beside.tsx";
import { useReturnFocus } from "./side/useReturnFocus.ts";
import { diary as text } from "./strings.ts";
import { Masthead } from "./toolbar/Masthead.tsx";
import { Toolbar } from "./toolbar/Toolbar.tsx";
import type { DiaryAddress } from "./useDiaryAddress.ts";
import { visitsIn } from "./visits.ts";

/** An instant of the past at which the day is shown, with the bookings that changed then. */
export interface Past {
  asOfMs: number;
  changed: readonly string[];
}

interface Props {
  address: DiaryAddress;
  calendar: CalendarView;
  /** It is the answer to an earlier question, which stands in until the next has come. */
  isOutdated: boolean;
  /** Takes the drawing's place where the next could not be had. */
  error: JSX.Element | undefined;
  past: Past | undefined;
  onPast: (past: Past | undefined) => void;
  /** What there is to say about loading it. */
  children: ComponentChildren;
}

const narrowScreen = matchMedia("(max-width: 40rem)");
const isNarrow = signal(narrowScreen.matches);
narrowScreen.addEventListener("change", ({ matches }) => {
  isNarrow.value = matches;
});

function useNow(): number {
  const [, setMinutes] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setMinutes((count) => count + 1), MINUTE_MS);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}

function Columns(props: ComponentProps<typeof Timeline>): JSX.Element {
  if (props.columns.length === 0) return <Empty>{text.noLanes}</Empty>;
  return isNarrow.value ? <Agenda {...props} /> : <Timeline {...props} />;
}

export function Board({ address, calendar: read, isOutdated, error, past, onPast, children }: Props): JSX.Element {
  const { position, opened, open, hrefOf, turnTo } = address;
  const zone = read.timezone;
  const nowMs = useNow();
  const noteOpener = useReturnFocus(opened !== undefined);

  function reveal({ date, lane }: Target): void {
    const isDayShown = isOutdated ? date === position.date : read.dates.includes(date);
    const isLaneShown = shownLanes(read, position.lane).some(({ key }) => key === lane.key);
    if (!isDayShown || !isLaneShown) turnTo({ date, ...(!isLaneShown && { lane: lane.key }) });
  }
  const moving = useMoving(read, nowMs, reveal);
  const { calendar, outcome } = moving;
  const columns = columnsOf(shownLanes(calendar, position.lane), zone);
  const drawing: Drawing = {
    calendar,
    visits: visitsIn(calendar),
    zone,
    nowMs: past?.asOfMs ?? nowMs,
    isPast: past !== undefined,
    changed: past?.changed ?? [],
    opened,
    hrefOf,
    open(next) {
      // The panel acts on the present, so the diary beside it returns there.
      onPast(undefined);
      open(next);
    },
  };
  const heading = { address, calendar, today: dateIn(nowMs, zone) };
  const isCovered = isNarrow.value && opened !== undefined;

  return (
    // biome-ignore lint/a11y: whatever is pressed next puts a refusal away, and it has a button of its own
    <div class="diary" onClickCapture={noteOpener} onInputCapture={noteOpener} onClick={moving.dismiss}>
      <div class="diary-top" inert={isCovered}>
        <Masthead {...heading} />
        <Toolbar {...heading} />
        {children}
        {!calendar.isComplete && <Notice tone="warn">{text.cut}</Notice>}
      </div>
      <div class="diary-main" inert={isCovered}>
        <div class="diary-stage" aria-busy={isOutdated && !error} data-past={drawing.isPast}>
          {past && (
            <p class="diary-banner" role="status">
              {text.past(formatDateTime(past.asOfMs, zone))}
            </p>
          )}
          {outcome?.isRefusal && (
            <div class="diary-banner refused" role="alert">
              {outcome.words}
              <button type="button" onClick={moving.dismiss}>
                {common.close}
              </button>
            </div>
          )}
          {error ?? <Columns columns={columns} drawing={drawing} moving={moving} />}
        </div>
        {!isWeek(calendar) && (
          <div class="diary-slider">
            <DaySlider
              date={calendar.date}
              zone={zone}
              column={calendar.lanes.some(({ key }) => key === position.lane) ? ownerOf(position.lane) : undefined}
              asOfMs={past?.asOfMs ?? null}
              onChange={(asOfMs, changed) => {
                if (asOfMs !== null && opened) open();
                onPast(asOfMs === null ? undefined : { asOfMs, changed });
              }}
            />
          </div>
        )}
        <Footer moving={moving} canMove={!isNarrow.value && !past} onZone={(timezone) => turnTo({ timezone })} />
      </div>
      {opened && <Beside opened={opened} calendar={calendar} open={open} />}
    </div>
  );
}
