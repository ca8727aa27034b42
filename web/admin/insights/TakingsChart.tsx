import type { JSX } from "preact";
import type { Insights } from "../../../domain/insights/routes.ts";
import { netMinorOf, sumIn } from "../../../domain/takings/sums.ts";
import { formatMoney } from "../../language/money.ts";
import { Link } from "../../ui/router.tsx";
import { formatUnlessZero } from "../takings/amounts.ts";
import { Bar } from "./Bar.tsx";
import { formatDates } from "./figures.ts";
import { insights } from "./strings.ts";

const text = insights.takings;

export function NoTakings(): JSX.Element {
  return (
    <section class="card stack" aria-label={text.title}>
      <h2>{text.title}</h2>
      <p>{text.none}</p>
    </section>
  );
}

export function TakingsChart({
  currency,
  totals,
  intervals,
}: Pick<Insights, "totals" | "intervals"> & { currency: string }): JSX.Element {
  const title = totals.takings.length > 1 ? text.inCurrency(currency) : text.title;
  const whole = sumIn(currency, totals.takings);
  const rows = intervals.map(({ from, to, takings }) => ({ from, to, sum: sumIn(currency, takings) }));
  const most = Math.max(1, ...rows.map(({ sum }) => netMinorOf(sum)));
  return (
    <section class="card stack" aria-label={title}>
      <div>
        <h2>{title}</h2>
        <p class="insight-figure">
          <strong>{formatMoney(netMinorOf(whole), currency)}</strong>{" "}
          {whole.tipsMinor !== 0 && <span>{text.withTips(formatMoney(whole.tipsMinor, currency))}</span>}
        </p>
        <p class="muted small">{text.hint}</p>
      </div>
      <table class="bar-chart takings-chart" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{insights.columns.dates}</th>
            <th scope="col" colSpan={2}>
              {text.title}
            </th>
            <th scope="col">{text.tips}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ from, to, sum }) => (
            <tr key={from}>
              <th scope="row">
                {from === to ? (
                  <Link href={`/admin/cash-up?date=${from}`}>{formatDates(from, to)}</Link>
                ) : (
                  formatDates(from, to)
                )}
              </th>
              <td>
                <Bar share={netMinorOf(sum) / most} full={100} />
              </td>
              <td>{formatUnlessZero(netMinorOf(sum), currency)}</td>
              <td>{formatUnlessZero(sum.tipsMinor, currency)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
