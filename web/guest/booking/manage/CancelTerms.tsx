import type { JSX } from "preact";
import { formatDateTime } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Notice } from "../../../ui/states.tsx";
import type { Terms } from "./cancellation.ts";
import type { Managed } from "./managed.ts";
import { manage } from "./strings.ts";

const { account, cancelTerms: words } = manage;

interface Props extends Managed {
  preview: Terms;
  isOnPlan: boolean;
}

export function CancelTerms({ preview, isOnPlan, booking, account: bill }: Props): JSX.Element {
  const { currency, feeMinor, refundMinor, dueMinor, dates, deadline, losesCredit } = preview;
  const money = (amountMinor: number): string | null =>
    currency && amountMinor > 0 ? formatMoney(amountMinor, currency) : null;
  const isPaid = Boolean(bill?.paidMinor);
  return (
    <>
      {losesCredit && <Notice tone="warn">{words.losesCredit(booking.series ? dates : 1)}</Notice>}
      <SummaryList
        rows={[
          { label: words.dates, value: booking.series && dates },
          { label: account.fee, value: currency && <strong>{money(feeMinor) ?? words.free}</strong> },
          { label: words.refund, value: money(refundMinor) ?? (isPaid && words.free) },
          { label: account.toPay, value: money(dueMinor) },
          { label: words.credit, value: isOnPlan && !losesCredit && words.creditReturns },
        ]}
      />
      {currency && <p class="muted small">{words.holdsUntil(formatDateTime(deadline, zoneOf(booking)))}</p>}
    </>
  );
}
