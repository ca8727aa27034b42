import type { JSX } from "preact";
import type { Sum, Tips, Total } from "../../../domain/takings/routes.ts";
import { netMinorOf, receivedMinorOf, sumIn } from "../../../domain/takings/sums.ts";
import { formatMoney } from "../../language/money.ts";
import { formatUnlessZero } from "./amounts.ts";
import { Headings } from "./Headings.tsx";
import { PartCell } from "./PartCell.tsx";
import { takings as text } from "./strings.ts";

function SumRow({ label, sum }: { label: string; sum: Sum }): JSX.Element {
  const { currency } = sum;
  const { paid, refunded, tips } = text.takings;
  return (
    <tr>
      <th scope="row" class="sheet-who">
        {label}
      </th>
      <PartCell label={paid} amountMinor={sum.paidMinor} currency={currency} />
      <PartCell label={refunded} amountMinor={-sum.refundedMinor} currency={currency} />
      <PartCell label={tips} amountMinor={sum.tipsMinor} currency={currency} />
      <td class="amount main">{formatMoney(receivedMinorOf(sum), sum.currency)}</td>
    </tr>
  );
}

/** One currency's takings by method. */
export function Takings({
  title,
  currency,
  totals,
}: {
  title: string;
  currency: string;
  totals: Total[];
}): JSX.Element {
  const { method, paid, refunded, tips, received, net } = text.takings;
  const sum = sumIn(currency, totals);
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      <p class="sheet-figure">
        <strong>{formatMoney(netMinorOf(sum), currency)}</strong> <span class="muted small">{net}</span>
      </p>
      <table class="sheet-table by-method">
        <Headings words={[method]} amounts={[paid, refunded, tips, received]} />
        <tbody>
          {totals
            .filter((total) => total.currency === currency)
            .map((total) => (
              <SumRow key={total.method} label={text.methods[total.method]} sum={total} />
            ))}
        </tbody>
        <tfoot>
          <SumRow label={text.total} sum={sum} />
        </tfoot>
      </table>
    </section>
  );
}

export function TipsByPerson({ tips }: { tips: Tips[] }): JSX.Element {
  const { title, person, nobody, all, cash } = text.tips;
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      <table class="sheet-table by-person">
        <Headings words={[person]} amounts={[all, cash]} />
        <tbody>
          {tips.map(({ staffName, currency, tipsMinor, cashMinor }, index) => (
            <tr key={index}>
              <th scope="row">{staffName ?? nobody}</th>
              <td class="amount main">{formatMoney(tipsMinor, currency)}</td>
              <td class="amount">{formatUnlessZero(cashMinor, currency)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
