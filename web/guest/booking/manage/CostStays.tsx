import type { JSX } from "preact";
import { formatMoney } from "../../../language/money.ts";
import { Notice } from "../../../ui/states.tsx";
import { useCancellationTerms } from "./cancellation.ts";
import type { Managed } from "./managed.ts";
import { manage } from "./strings.ts";

const words = manage.account;

/** Said before a move or an edit, since neither escapes a fee that is due or wins back a credit that is lost. */
export function CostStays(managed: Managed): JSX.Element | null {
  const mayCost = managed.ahead.some(({ booking }) => booking.price?.cancellationFees.length || booking.subscription);
  const { data } = useCancellationTerms(managed, managed.scope, mayCost);
  const fee = data?.currency && data.feeMinor > 0 && formatMoney(data.feeMinor, data.currency);
  if (!fee && !data?.losesCredit) return null;
  return (
    <Notice tone="warn">
      {fee && <p>{words.feeStays(fee)}</p>}
      {data?.losesCredit && <p>{words.creditStays}</p>}
    </Notice>
  );
}
