import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatMoney } from "../../../../language/money.ts";
import { Panel } from "../../../panels/Panel.tsx";
import { currencyOf } from "../bill.ts";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.account;

/** Money that is left open by a booking that has ended. One that took place may have been paid without a record. */
export function Balance({ booking, parts, account }: Managed): JSX.Element | null {
  const currency = currencyOf(parts);
  if (isLive(booking.status) || !account?.balanceMinor || !currency) return null;
  const amount = formatMoney(Math.abs(account.balanceMinor), currency);
  return (
    <Panel title={account.balanceMinor > 0 ? words.due(amount) : words.refundDue(amount)} isUrgent>
      <p class="muted">{words.offline}</p>
    </Panel>
  );
}
