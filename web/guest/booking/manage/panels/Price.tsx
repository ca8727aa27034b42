import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatMoney } from "../../../../language/money.ts";
import { PriceSummary } from "../../../../ui/booking/PriceSummary.tsx";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.account;

/** What was agreed, what is paid, and what is left for either side to settle. */
export function Price({ booking }: Managed): JSX.Element | null {
  const { price, account, status, stage, attendees } = booking;
  if (!price || !account) return null;
  const { owedMinor, paidMinor, feeFloorMinor } = account;
  const isOn = isLive(status);
  const isCalledOff = status === "cancelled" || status === "rejected";
  if (!isOn && owedMinor === 0 && paidMinor === 0) return null;
  const money = (amountMinor: number): string | false => amountMinor > 0 && formatMoney(amountMinor, price.currency);
  const leftMinor = owedMinor - paidMinor;

  return (
    <Panel title={words.title}>
      {!isCalledOff && <PriceSummary price={price} attendees={attendees} withTerms={isOn} />}
      {stage === "booked" && Math.max(owedMinor, paidMinor) > 0 && (
        <SummaryList
          rows={[
            { label: words.fee, value: isCalledOff && money(owedMinor) },
            { label: words.paid, value: money(paidMinor) },
            {
              label: leftMinor > 0 ? words.toPay : words.toRefund,
              value: leftMinor !== 0 && <strong>{money(Math.abs(leftMinor))}</strong>,
            },
          ]}
        />
      )}
      {paidMinor > 0 && leftMinor === 0 && <p class="muted small">{words.settled}</p>}
      {!isOn && leftMinor !== 0 && <p class="muted small">{words.offline}</p>}
      {isOn && feeFloorMinor > 0 && <p class="small">{words.feeStays(formatMoney(feeFloorMinor, price.currency))}</p>}
    </Panel>
  );
}
