import type { ComponentChildren, JSX } from "preact";
import { priceLinesOf } from "../../../domain/booking/pricing/statement.ts";
import type { Price } from "../../../domain/booking/state/agreed.ts";
import { type MoneyRow, MoneyRows, rowOfLine } from "./MoneyRows.tsx";
import { extras } from "./strings.ts";

interface Props {
  price: Price;
  attendees: number;
  /** For a series: how many dates cost this price each. */
  dates?: number;
  /** The terms. */
  children?: ComponentChildren;
}

function rowsOf({ price, attendees, dates = 1 }: Props): MoneyRow[] {
  const { totalMinor: amountMinor, currency } = price;
  const parts = priceLinesOf(price, attendees).map((line) => rowOfLine(line, currency));
  const shown = parts.length === 1 && amountMinor === price.amountMinor ? [] : parts;
  if (dates === 1) return [...shown, { label: extras.total, amountMinor, isSum: true }];
  return [
    ...shown,
    { label: extras.eachDate, amountMinor },
    { label: extras.totalOfDates(dates), amountMinor: amountMinor * dates, isSum: true },
  ];
}

/** What something costs that is not booked yet. */
export function PriceSummary(props: Props): JSX.Element {
  return (
    <div class="price-summary">
      <MoneyRows rows={rowsOf(props)} currency={props.price.currency} />
      {props.children}
    </div>
  );
}
