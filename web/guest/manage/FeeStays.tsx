import type { JSX } from "preact";
import { manageExtras } from "../../strings/manage-extras.ts";
import { formatMoney } from "../../strings/money.ts";
import { Notice } from "../../ui/states.tsx";
import { useCancellationTerms } from "./cancellation.ts";
import type { Managed } from "./managed.ts";

/** Said before a move or an edit, since neither escapes a fee that is already due. */
export function FeeStays(managed: Managed): JSX.Element | null {
  const { data } = useCancellationTerms(managed, "one", Boolean(managed.booking.price?.cancellationFees.length));
  if (!data?.currency || data.feeMinor === 0) return null;
  return <Notice tone="warn">{manageExtras.account.feeStays(formatMoney(data.feeMinor, data.currency))}</Notice>;
}
