import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Cell, Insights } from "../../../domain/insights/routes.ts";
import { formatZone } from "../../language/format.ts";
import { Checkbox } from "../../ui/choices.tsx";
import { Notice } from "../../ui/states.tsx";
import { formatWeekday } from "../catalog/parts/wording.ts";
import { formatHour, formatHourCount, formatPercent } from "./figures.ts";
import { insights } from "./strings.ts";

const text = insights.occupancy;

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
const SHADES = 4;

function HeatCell({ cell, inHours }: { cell: Cell | undefined; inHours: boolean }): JSX.Element {
  if (!cell) {
    return (
      <td>
        <span class="visually-hidden">{text.closed}</span>
      </td>
    );
  }
  const { bookedMinutes, offeredMinutes } = cell;
  return (
    <td data-shade={Math.min(SHADES, Math.ceil((bookedMinutes / offeredMinutes) * SHADES))}>
      {inHours
        ? insights.shareOf(formatHourCount(bookedMinutes), formatHourCount(offeredMinutes))
        : formatPercent(bookedMinutes, offeredMinutes)}
    </td>
  );
}

/** A table whose cells carry their figures, so that the shading only repeats them. */
function Grid({ cells }: { cells: Cell[] }): JSX.Element {
  const [inHours, setInHours] = useState(false);
  const hours = [...new Set(cells.map(({ hour }) => hour))].sort((a, b) => a - b);
  return (
    <>
      <table class="heat-map" aria-label={text.chart}>
        <thead>
          <tr>
            <th scope="col">{text.hour}</th>
            {WEEKDAYS.map((weekday) => (
              <th key={weekday} scope="col">
                {formatWeekday(weekday)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {hours.map((hour) => (
            <tr key={hour}>
              <th scope="row">{formatHour(hour)}</th>
              {WEEKDAYS.map((weekday) => (
                <HeatCell
                  key={weekday}
                  inHours={inHours}
                  cell={cells.find((cell) => cell.hour === hour && cell.weekday === weekday)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Checkbox name="inHours" label={text.inHours} value={inHours} onChange={setInHours} />
    </>
  );
}

export function HeatMap({ occupancy, timezone, capacityUnit, hint }: Insights & { hint: string }): JSX.Element {
  const { cells, outsideMinutes, isComplete } = occupancy;
  const inWords = text.hours[capacityUnit];
  const bookedMinutes = cells.reduce((sum, cell) => sum + cell.bookedMinutes, 0);
  const offeredMinutes = cells.reduce((sum, cell) => sum + cell.offeredMinutes, 0);
  return (
    <section class="card stack" aria-label={text.title}>
      <div>
        <h2>{text.title}</h2>
        <p class="insight-figure">
          <strong>{formatPercent(bookedMinutes, offeredMinutes)}</strong>{" "}
          {inWords(insights.shareOf(formatHourCount(bookedMinutes), formatHourCount(offeredMinutes)))}
        </p>
        <p class="muted small">{hint}</p>
        <p class="muted small">{formatZone(timezone)}</p>
      </div>
      {!isComplete && <Notice tone="warn">{text.incomplete}</Notice>}
      {cells.length > 0 ? <Grid cells={cells} /> : <p class="muted">{text.neverOpen}</p>}
      {outsideMinutes > 0 && <p class="muted small">{text.outside(inWords(formatHourCount(outsideMinutes)))}</p>}
    </section>
  );
}
