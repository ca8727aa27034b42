import type { JSX } from "preact";
import type { InvoiceView, SubscriptionView } from "../../../domain/plans/routes.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../Button.tsx";
import { brand } from "../brand.ts";
import { SummaryList } from "../SummaryList.tsx";
import { planTerms } from "./strings.ts";
import { formatInvoicePeriod, formatPlanDate } from "./wording.ts";
import "./Invoice.css";

interface Props {
  invoice: InvoiceView;
  subscription: SubscriptionView;
}

const words = planTerms.invoice;

function Amounts({ invoice, subscription }: Props): JSX.Element {
  const row = (label: string, amountMinor: number): JSX.Element => (
    <tr>
      <th scope="row">{label}</th>
      <td>{formatMoney(amountMinor, invoice.currency)}</td>
    </tr>
  );
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{words.item}</th>
          <th scope="col">{words.amount}</th>
        </tr>
      </thead>
      <tbody>
        {row(subscription.planName, invoice.priceMinor)}
        {invoice.signUpFeeMinor > 0 && row(words.signUpFee, invoice.signUpFeeMinor)}
      </tbody>
      <tfoot>{row(words.total, invoice.totalMinor)}</tfoot>
    </table>
  );
}

/** With its own print button. While it is on a page, it is all that the page prints. */
export function Invoice({ invoice, subscription }: Props): JSX.Element {
  const { name, email, timezone } = subscription;
  const contact = brand("contact");
  return (
    <article class="card stack invoice">
      <div>
        <p class="invoice-issuer">{brand("name") ?? common.product}</p>
        {contact && <p class="muted small">{contact}</p>}
      </div>
      <h2>{words.title(invoice.code)}</h2>
      <SummaryList
        rows={[
          { label: words.to, value: [name, email].filter(Boolean).join("\n") },
          { label: words.issued, value: formatPlanDate(invoice.issuedAt, timezone) },
          { label: words.period, value: formatInvoicePeriod(invoice, timezone) },
        ]}
      />
      <Amounts invoice={invoice} subscription={subscription} />
      <p>{invoice.paidAt ? words.paidOn(formatPlanDate(invoice.paidAt, timezone)) : words.unpaid}</p>
      <div class="cluster invoice-actions">
        <Button variant="primary" onClick={() => print()}>
          {words.print}
        </Button>
      </div>
    </article>
  );
}
