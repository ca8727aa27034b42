import type { ComponentChildren, JSX } from "preact";
import type { Share } from "../../../domain/insights/routes.ts";
import type { Sum } from "../../../domain/takings/routes.ts";
import { netMinorOf } from "../../../domain/takings/sums.ts";
import { common } from "../../language/strings.ts";
import { Link } from "../../ui/router.tsx";
import { formatUnlessZero } from "../takings/amounts.ts";
import { Bar } from "./Bar.tsx";
import { type Choice, hrefOf } from "./choice.ts";
import { formatCount, formatHourCount, formatPercent } from "./figures.ts";
import { insights as text } from "./strings.ts";

/** One line for each currency. */
const amountsOf = (takings: Sum[], amountOf: (sum: Sum) => number): ComponentChildren =>
  takings.length === 0
    ? "–"
    : takings.map((sum) => <div key={sum.currency}>{formatUnlessZero(amountOf(sum), sum.currency)}</div>);

function Fullness({ bookedMinutes, offeredMinutes, capacityUnit }: Share): JSX.Element {
  const hours = text.shareOf(formatHourCount(bookedMinutes), formatHourCount(offeredMinutes));
  return (
    <td>
      <span class="share-track">
        <Bar share={bookedMinutes / offeredMinutes} full={100} />
      </span>
      {formatPercent(bookedMinutes, offeredMinutes)}{" "}
      <span class="muted share-detail">{text.occupancy.hours[capacityUnit](hours)}</span>
    </td>
  );
}

interface Props {
  by: "staff" | "service";
  shares: Share[];
  choice: Choice;
}

/** People or services side by side. A name narrows the whole page to it. */
export function Shares({ by, shares, choice }: Props): JSX.Element {
  const title = by === "staff" ? text.shares.people : text.shares.services;
  const hasMoney = shares.some(({ takings }) => takings.length > 0);
  return (
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <table class="bar-chart shares" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{by === "staff" ? text.person : common.labels.service}</th>
            <th scope="col">{text.occupancy.title}</th>
            <th scope="col" class="share-detail">
              {text.shares.bookings}
            </th>
            <th scope="col" class="share-detail">
              {text.noShows.title}
            </th>
            {hasMoney && (
              <th scope="col" class="share-detail">
                {text.takings.tips}
              </th>
            )}
            {hasMoney && <th scope="col">{text.takings.title}</th>}
          </tr>
        </thead>
        <tbody>
          {shares.map((share) => (
            <tr key={share.slug}>
              <th scope="row">
                <Link href={hrefOf({ ...choice, [by]: share.slug })}>{share.name}</Link>
              </th>
              <Fullness {...share} />
              <td class="share-detail">{formatCount(share.bookings)}</td>
              <td class="share-detail">{formatCount(share.noShows)}</td>
              {hasMoney && <td class="share-detail">{amountsOf(share.takings, ({ tipsMinor }) => tipsMinor)}</td>}
              {hasMoney && <td>{amountsOf(share.takings, netMinorOf)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
