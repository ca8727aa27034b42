import type { JSX } from "preact";
import { formatDay, formatTimeRange } from "../../language/format.ts";
import { Link } from "../../ui/router.tsx";
import { newBookingAddress } from "./address.ts";
import { BlockCard, type Drawing } from "./BlockCard.tsx";
import { percentBooked } from "./layout.ts";
import { Meter } from "./Meter.tsx";
import { calendar as text } from "./strings.ts";
import type { Column } from "./Timeline.tsx";
import { closureLabel, occupancyLabel } from "./wording.ts";

/** A column of the timeline as a list, for a screen too narrow to draw on. */
export function DayList({ column, ...drawing }: Drawing & { column: Column }): JSX.Element {
  const { lane, day, title } = column;
  const { zone } = drawing;
  return (
    <div class="card cal-day-list">
      <div class="page-head">
        <h3>{title}</h3>
        <p class="muted small">{occupancyLabel(lane, day)}</p>
      </div>
      {day.open.length > 0 && (
        <>
          <Meter percent={percentBooked(day)} />
          <p class="muted small">
            {day.open.map(({ fromMs, toMs }) => formatTimeRange(fromMs, toMs, zone)).join(", ")}
          </p>
        </>
      )}
      {day.closures.map(({ fromMs, toMs, reason }, index) => (
        <p key={index} class="small">
          <strong>{closureLabel(lane, reason)}</strong> · {formatTimeRange(fromMs, toMs, zone)}
        </p>
      ))}
      {day.blocks.map((block) => (
        <BlockCard key={block.key} block={block} lane={lane} {...drawing} />
      ))}
      {lane.service && day.open.some(({ toMs }) => toMs > Date.now()) && (
        <Link
          class="button quiet"
          href={newBookingAddress(lane, day.date)}
          aria-label={text.addTo(lane.name, formatDay(day.date))}
        >
          {text.add}
        </Link>
      )}
    </div>
  );
}
