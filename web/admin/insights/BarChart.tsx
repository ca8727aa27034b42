import type { JSX } from "preact";
import type { Insights } from "../../../domain/insights/routes.ts";
import { Bar } from "./Bar.tsx";
import { formatCount, formatDates, formatPercent, formatShare } from "./figures.ts";
import { insights as text } from "./strings.ts";

type Props = Pick<Insights, "totals" | "intervals"> & { measure: "cancelled" | "noShows" | "waited" };

/** One bar for each interval, in a table that has its numbers. */
function Bars({ measure, intervals }: Omit<Props, "totals">): JSX.Element {
  const longest = Math.max(...intervals.map((interval) => interval[measure]));
  const isDemand = measure === "waited";
  return (
    <table class="bar-chart" aria-label={text[measure].title}>
      <thead>
        <tr>
          <th scope="col">{text.columns.dates}</th>
          <th scope="col">{text.columns.count}</th>
          <th scope="col">{isDemand ? text.columns.placed : text.columns.share}</th>
        </tr>
      </thead>
      <tbody>
        {intervals.map(({ from, to, ...counts }) => (
          <tr key={from}>
            <th scope="row">{formatDates(from, to)}</th>
            <td>
              <Bar share={counts[measure] / longest} />
              {formatCount(counts[measure])}
            </td>
            <td>{isDemand ? formatCount(counts.placed) : formatPercent(counts[measure], counts.bookings)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function BarChart({ measure, totals, intervals }: Props): JSX.Element {
  const { title, hint, none } = text[measure];
  const total = totals[measure];
  const [figure, detail] =
    measure === "waited"
      ? [formatCount(total), text.waited.placed(formatCount(totals.placed))]
      : [formatPercent(total, totals.bookings), formatShare(total, totals.bookings)];
  return (
    <section class="card stack" aria-label={title}>
      <div>
        <h2>{title}</h2>
        <p class="insight-figure">
          <strong>{figure}</strong> {detail}
        </p>
        <p class="muted small">{hint}</p>
      </div>
      {total > 0 ? <Bars measure={measure} intervals={intervals} /> : <p>{none}</p>}
    </section>
  );
}
