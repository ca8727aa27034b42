import type { JSX } from "preact";
import type { Line } from "../../../domain/booking/pricing/statement.ts";
import { formatMoney } from "../../language/money.ts";
import { extras } from "./strings.ts";
import "./extras.css";

export interface MoneyRow {
  label: string;
  amountMinor: number;
  isSum?: boolean;
}

/** `isCalledOff` tells a cancellation's fee from what a late change adds to the price. */
export function rowOfLine(
  { kind, name, quantity, amountMinor }: Line,
  currency: string,
  isCalledOff = false,
): MoneyRow {
  const { lines } = extras;
  const fee = isCalledOff ? lines.fee : lines.lateChange;
  const labels = {
    ...lines,
    // On a visit's bill, a price and a fee carry their service's name.
    price: name ?? lines.price,
    add_on: name ?? "",
    fee: name ? extras.ofService(fee, name) : fee,
    adjustment: amountMinor < 0 ? lines.reduction : lines.surcharge,
  };
  const label =
    quantity > 1 ? extras.times(labels[kind], formatMoney(amountMinor / quantity, currency), quantity) : labels[kind];
  return { label, amountMinor };
}

export function MoneyRows({ rows, currency }: { rows: MoneyRow[]; currency: string }): JSX.Element {
  return (
    <dl class="money-rows">
      {rows.map(({ label, amountMinor, isSum }, index) => (
        <div key={index} class={isSum ? "sum" : undefined}>
          <dt>{label}</dt>
          <dd>{formatMoney(amountMinor, currency)}</dd>
        </div>
      ))}
    </dl>
  );
}
