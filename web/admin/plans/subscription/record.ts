import type { InvoiceView, SubscriptionView } from "../../../../domain/plans/routes.ts";
import type { Answer } from "../../../api/client.ts";

export { isPast } from "../../desk/replay/step.ts";

/** A subscription with its trail, its state after each event, and what it pays for now. */
export type Statement = Answer<"GET /api/admin/subscriptions/:reference">;

export type PaidBooking = Statement["bookings"][number];

export interface Moment {
  record: Statement;
  /** The sequence of the event that replay stands at; that of the last one shows the present. */
  step: number;
}

/** The subscription just after the chosen event, and just before it. */
export function statesAt({ record, step }: Moment): Record<"before" | "after", SubscriptionView> {
  const after = record.states[step - 1] ?? record.subscription;
  return { before: record.states[step - 2] ?? after, after };
}

/** The invoices issued by then, each unpaid until its payment. */
export function invoicesAt({ record, step }: Moment): InvoiceView[] {
  const events = record.events.slice(0, step);
  const hasHappened = (type: "invoiced" | "invoice_paid", number: number): boolean =>
    events.some((event) => event.type === type && event.data.invoice === number);
  return record.invoices
    .filter(({ number }) => hasHappened("invoiced", number))
    .map((invoice) => (hasHappened("invoice_paid", invoice.number) ? invoice : { ...invoice, paidAt: null }));
}
