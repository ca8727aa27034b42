import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PaymentMethod } from "../../../../domain/booking/state/vocabulary.ts";
import type { InvoiceView } from "../../../../domain/plans/routes.ts";
import { api } from "../../../api/client.ts";
import { formatMoney } from "../../../language/money.ts";
import { Button } from "../../../ui/Button.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { Invoice } from "../../../ui/plans/Invoice.tsx";
import { formatInvoicePeriod } from "../../../ui/plans/wording.ts";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { MethodField } from "../../booking/parts/MethodField.tsx";
import { Card } from "../../desk/record/Card.tsx";
import { type Command, useCommand } from "../../desk/record/useCommand.tsx";
import { desk } from "../../desk/strings.ts";
import { invoicesAt, isPast, type Moment } from "./record.ts";
import { subscriptionText } from "./strings.ts";
import "../../desk/unbroken.css";

const { invoices: text, pay } = subscriptionText;

function Heading({ invoice, zone }: { invoice: InvoiceView; zone: string }): JSX.Element {
  return (
    <div>
      <p class="cluster">
        <strong>{formatMoney(invoice.totalMinor, invoice.currency)}</strong>{" "}
        <span class={`badge ${invoice.paidAt ? "good" : "warn"}`}>
          <Icon name={invoice.paidAt ? "check" : "clock"} />
          {invoice.paidAt ? text.paid : text.open}
        </span>
      </p>
      <p class="muted small">
        <code>{invoice.code}</code> · <span class="unbroken">{formatInvoicePeriod(invoice, zone)}</span>
      </p>
    </div>
  );
}

function PayDialog({
  record,
  invoice,
  command,
}: Pick<Moment, "record"> & { invoice: InvoiceView; command: Command<InvoiceView> }): JSX.Element {
  const [method, setMethod] = useState<PaymentMethod>("transfer");
  const request = {
    params: { reference: record.subscription.reference, number: String(invoice.number) },
    body: { method },
  };
  const submission = useSubmit(async () =>
    command.settle(await api("POST /api/admin/subscriptions/:reference/invoices/:number/paid", request), pay.done),
  );
  return (
    <ConfirmDialog title={pay.title} confirmLabel={pay.submit} submission={submission} onClose={command.close}>
      <Heading invoice={invoice} zone={record.subscription.timezone} />
      <MethodField value={method} onChange={setMethod} />
    </ConfirmDialog>
  );
}

/** The invoices as of replay's step, newest first. One at a time opens, since the page prints what is open. */
export function Invoices({ reload, ...moment }: Moment & { reload: () => void }): JSX.Element {
  const { subscription } = moment.record;
  const invoices = invoicesAt(moment).toReversed();
  const command = useCommand<InvoiceView>(reload);
  const [shown, setShown] = useState<number>();
  return (
    <Card title={text.title} isPast={isPast(moment)}>
      {invoices.length === 0 && <p class="muted">{text.none}</p>}
      {invoices.map((invoice) => (
        <div key={invoice.number} class="stack">
          <Heading invoice={invoice} zone={subscription.timezone} />
          <div class="cluster">
            {!invoice.paidAt && !isPast(moment) && (
              <Button aria-label={desk.actOn(pay.label, invoice.code)} onClick={() => command.start(invoice)}>
                {pay.label}
              </Button>
            )}
            <Button
              aria-label={desk.actOn(text.show, invoice.code)}
              aria-expanded={shown === invoice.number}
              onClick={() => setShown(shown === invoice.number ? undefined : invoice.number)}
            >
              {text.show}
            </Button>
          </div>
          {shown === invoice.number && <Invoice invoice={invoice} subscription={subscription} />}
        </div>
      ))}
      {command.outcome}
      {command.open && <PayDialog record={moment.record} invoice={command.open} command={command} />}
    </Card>
  );
}
