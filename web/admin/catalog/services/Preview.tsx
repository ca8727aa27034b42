import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatDay, formatTime, formatZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import type { Setup } from "../parts/setup.ts";
import type { Draft } from "./draft.ts";
import { type PreviewDay, previewWeek } from "./offered.ts";
import { services } from "./strings.ts";
import "./Preview.css";

const text = services.preview;

const MOST_TIMES_A_DAY = 12;

function Day({ day: { date, starts }, zone }: { day: PreviewDay; zone: string }): JSX.Element {
  return (
    <li>
      <strong>{formatDay(date, { weekday: "short", day: "numeric", month: "short" })}</strong>
      <p>
        {starts.slice(0, MOST_TIMES_A_DAY).map((start) => (
          <time key={start} dateTime={start}>
            {formatTime(start, zone)}
          </time>
        ))}
        {starts.length > MOST_TIMES_A_DAY && <span>{text.more(starts.length - MOST_TIMES_A_DAY)}</span>}
        {starts.length === 0 && <span class="muted">{text.none}</span>}
      </p>
    </li>
  );
}

export function Preview({ draft, around }: { draft: Draft; around: Setup }): JSX.Element {
  const [weeksAhead, setWeeksAhead] = useState(0);
  const days = useMemo(() => previewWeek(draft, around, Date.now(), weeksAhead), [draft, around, weeksAhead]);
  return (
    <section class="card stack service-preview" aria-label={text.title}>
      <div class="action-row">
        <h2>{text.title}</h2>
        <div class="cluster">
          <Button
            variant="quiet"
            aria-label={text.earlier}
            busy={weeksAhead === 0}
            onClick={() => setWeeksAhead(weeksAhead - 1)}
          >
            <Icon name="left" />
          </Button>
          <Button variant="quiet" aria-label={text.later} onClick={() => setWeeksAhead(weeksAhead + 1)}>
            <Icon name="right" />
          </Button>
        </div>
      </div>
      <div class="small">
        <p class="muted">{text.hint}</p>
        <p class="muted">{formatZone(draft.timezone)}</p>
        {!draft.active && <p class="switched-off">{text.inactive}</p>}
        <p role="status">{days ? text.count(days.flatMap(({ starts }) => starts).length) : text.invalid}</p>
      </div>
      <ul class="ruled-list">
        {days?.map((day) => (
          <Day key={day.date} day={day} zone={draft.timezone} />
        ))}
      </ul>
    </section>
  );
}
