import type { JSX } from "preact";
import type { FeeTier, Price } from "../../../domain/booking/state/agreed.ts";
import { formatMoney } from "../../language/money.ts";
import { formatNotice } from "./notice-period.ts";
import { extras } from "./strings.ts";
import "./extras.css";

interface Props {
  price: Price & { discountMinor?: number };
  attendees: number;
  /** For a series: how many dates cost this price each. */
  dates?: number;
  /** Whether to add how payment is made and what cancelling costs. */
  withTerms?: boolean;
}

type Line = [label: string, amountMinor: number];

/** The last line is the total. */
function linesOf({ price, attendees, dates = 1 }: Props): Line[] {
  const { totalMinor, discountMinor, currency } = price;
  const line = (name: string, amountMinor: number, count: number): Line => [
    count > 1 ? extras.times(name, formatMoney(amountMinor, currency), count) : name,
    amountMinor * count,
  ];
  const parts = [
    line(extras.base, price.amountMinor, price.per === "attendee" ? attendees : 1),
    ...price.addOns.map(({ name, amountMinor, quantity }) => line(name, amountMinor, quantity)),
  ];
  if (discountMinor) parts.push([extras.discount, -discountMinor]);
  const shown = parts.length === 1 && totalMinor === price.amountMinor ? [] : parts;
  if (dates === 1) return [...shown, [extras.total, totalMinor]];
  return [...shown, [extras.eachDate, totalMinor], [extras.totalOfDates(dates), totalMinor * dates]];
}

function feesInWords(tiers: readonly FeeTier[]): string[] {
  if (!tiers.some(({ percent }) => percent > 0)) return [];
  const narrowestFirst = tiers.toSorted((a, b) => a.withinHours - b.withinHours);
  return [
    ...narrowestFirst.map(({ withinHours, percent }) => extras.feeTier(formatNotice(withinHours), percent)),
    extras.freeEarlier,
  ];
}

export function PriceSummary(props: Props): JSX.Element {
  const { price, withTerms = true } = props;
  return (
    <div class="price-summary">
      <dl>
        {linesOf(props).map(([label, amountMinor], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{formatMoney(amountMinor, price.currency)}</dd>
          </div>
        ))}
      </dl>
      {withTerms && price.totalMinor > 0 && (
        <ul class="muted small">
          {[extras.settledDirectly, ...feesInWords(price.cancellationFees)].map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
