import type { JSX } from "preact";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatMoney } from "../../../../language/money.ts";
import { Statement } from "../../../../ui/booking/Statement.tsx";
import { extras } from "../../../../ui/booking/strings.ts";
import { Terms, termsOf } from "../../../../ui/booking/Terms.tsx";
import { priceOfAll, termsOfAll } from "../../../../ui/booking/visit-terms.ts";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { PartsPrice } from "../../summary/PartsPrice.tsx";
import { isAhead, isSoon } from "../../summary/parts.ts";
import { currencyOf } from "../bill.ts";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.account;

/** With more lines and fee steps than this the bill starts folded on a phone, as it does once the code to check in unfolds. */
const MOST_LINES_UNFOLDED = 2;

/** What is owed and paid, and what cancelling costs from now on. */
export function Price({ booking, parts, ahead, account }: Managed): JSX.Element | null {
  const { status, stage } = booking;
  const isOn = isLive(status);
  const [price, currency] = [priceOfAll(ahead.map((part) => part.booking.price)), currencyOf(parts)];
  const terms = termsOfAll(
    ahead.flatMap((part) => (part.terms ? termsOf(part.terms) : [])),
    booking.startsAt,
  );
  const told = isAhead(booking) && (
    <Terms terms={terms} price={price} zone={zoneOf(booking)} isUnconfirmed={status !== "confirmed"} />
  );
  if (!currency || !account) {
    return told && (terms.losesCredit || terms.creditUntilMs) ? (
      <Fold title={extras.plan} startsOpen>
        {told}
      </Fold>
    ) : null;
  }
  if (!isOn && account.lines.length === 0) return null;

  const isShort = account.lines.length + terms.steps.length <= MOST_LINES_UNFOLDED && !(told && isSoon(booking));
  const total = formatMoney(stage === "booked" ? account.owedMinor : (price?.totalMinor ?? 0), currency);
  const isPartlyPaid = account.paidMinor > 0 && account.balanceMinor > 0;
  return (
    <Fold
      title={words.title}
      hint={isPartlyPaid ? words.due(formatMoney(account.balanceMinor, currency)) : total}
      startsOpen={isShort || "where there is room"}
    >
      {stage === "booked" ? (
        <Statement account={account} currency={currency} />
      ) : (
        <PartsPrice parts={ahead.map((part) => part.booking)} />
      )}
      {parts.some(
        ({ booking: { status, isNoShow, account } }) =>
          (isLive(status) || isNoShow) && account?.lines.some(({ kind }) => kind === "fee"),
      ) && <p class="muted small">{words.lateChange}</p>}
      {status === "pending" && account.owedMinor > 0 && <p class="muted small">{words.onceConfirmed}</p>}
      {told}
    </Fold>
  );
}
