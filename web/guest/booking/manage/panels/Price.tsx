import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { PriceSummary } from "../../../../ui/booking/PriceSummary.tsx";
import { Statement } from "../../../../ui/booking/Statement.tsx";
import { extras } from "../../../../ui/booking/strings.ts";
import { Terms, termsOf } from "../../../../ui/booking/Terms.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.account;

/** What is owed and paid, and what cancelling costs from now on. */
export function Price({ booking, terms }: Managed): JSX.Element | null {
  const { price, account, status, stage, attendees, endsAt } = booking;
  const isOn = isLive(status);
  const isAhead = isOn && Date.parse(endsAt) > Date.now();
  const told = isAhead && (
    <Terms
      terms={terms && termsOf(terms)}
      price={price}
      zone={zoneOf(booking)}
      isUnconfirmed={status !== "confirmed"}
    />
  );
  if (!price || !account)
    return told && (terms?.losesCredit || terms?.creditUntil) ? <Panel title={extras.plan}>{told}</Panel> : null;
  if (!isOn && account.lines.length === 0) return null;

  return (
    <Panel title={words.title}>
      {stage === "booked" ? (
        <Statement account={account} currency={price.currency} />
      ) : (
        <PriceSummary price={price} attendees={attendees} />
      )}
      {account.lines.some(({ kind }) => kind === "fee") && (isOn || booking.isNoShow) && (
        <p class="muted small">{words.lateChange}</p>
      )}
      {status === "pending" && account.owedMinor > 0 && <p class="muted small">{words.onceConfirmed}</p>}
      {!isOn && account.balanceMinor !== 0 && <p class="muted small">{words.offline}</p>}
      {told}
    </Panel>
  );
}
