import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { sumOf } from "../../../../domain/core/sum.ts";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { api } from "../../../api/client.ts";
import { formatDate, formatDuration, formatTimeRange, formatWhen, formatZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { termsAt } from "../../../ui/booking/Terms.tsx";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { navigate } from "../../../ui/router.tsx";
import { SummaryList, type SummaryRow } from "../../../ui/SummaryList.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { isOvertaken } from "../../links/failures.ts";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { partyText } from "../party/strings.ts";
import { spanOf } from "../summary/parts.ts";
import { currencyOf } from "./bill.ts";
import { CostStays } from "./CostStays.tsx";
import { bookingsOf, type Managed } from "./managed.ts";
import { type Moved, totalOf, useMoveQuote } from "./move-quote.ts";
import { manage } from "./strings.ts";

const words = manage.move;

type Span = Record<"startsAt" | "endsAt", string>;

const whenOf = ({ startsAt, endsAt }: Span, zone: string): string => formatWhen(startsAt, endsAt, zone);

/** A request's length leaves the add-ons' minutes out. */
export const ownMinutesOf = ({ durationMinutes, extraMinutes }: BookingView): number =>
  durationMinutes - (extraMinutes ?? 0);

const linesOf = ({ startsAt, endsAt }: Span, zone: string): string =>
  `${formatDate(startsAt, zone)}\n${formatTimeRange(startsAt, endsAt, zone)}`;

const lengthOf = ({ startsAt, endsAt }: Span): string =>
  formatDuration((Date.parse(endsAt) - Date.parse(startsAt)) / MINUTE_MS);

function Changed({ from, to }: { from: string; to: string }): JSX.Element {
  return (
    <>
      <strong>{to}</strong> {from && <span class="manage-was">{words.was(from)}</span>}
    </>
  );
}

/** Empty where the services offer no choice of person. */
function peopleRow(moved: readonly Moved[]): SummaryRow {
  const names = (each: (string | null | undefined)[]): string => [...new Set(each.filter(Boolean))].join(", ");
  const from = names(moved.map(({ part }) => part.booking.staffName));
  const hasChoice = moved.some(({ part }) => part.service.staff.length > 1);
  const label = common.labels.staff;
  if (moved.some(({ staff }) => staff === undefined)) return { label, value: hasChoice && from && words.ifFree(from) };
  const to = names(moved.map(({ part, staff }) => part.service.staff.find(({ slug }) => slug === staff)?.name));
  return { label, value: to && (to === from ? hasChoice && to : <Changed from={from} to={to} />) };
}

function priceRow({ parts, account }: Managed, moved: readonly Moved[]): SummaryRow {
  const currency = currencyOf(parts);
  if (!currency || !account) return { label: manage.account.title, value: null };
  const moreMinor = sumOf(moved.map(({ part, owedMinor }) => owedMinor - (part.booking.account?.owedMinor ?? 0)));
  const from = formatMoney(account.owedMinor, currency);
  const to = formatMoney(account.owedMinor + moreMinor, currency);
  return {
    label: manage.account.title,
    value: moreMinor ? <Changed from={from} to={to} /> : manage.account.unchanged(from),
  };
}

/** Said where the new time is so close that cancelling would cost more than it does now, or be too late. */
function NewFee({ moved }: { moved: readonly Moved[] }): JSX.Element | null {
  const later = moved.map(({ part: { booking, service, terms }, startsAt, price }) => {
    const adjustmentsMinor = [booking.account?.adjustedMinor ?? 0];
    const credit = terms?.creditReturnHours ? { creditReturnHours: terms.creditReturnHours } : undefined;
    const agreed = { status: "confirmed", price: price ?? undefined, adjustmentsMinor, credit } as const;
    return { ...termsAt(startsAt, agreed, service.changeCutoffMinutes), now: terms };
  });
  if (later.some(({ cutoff }) => cutoff?.hasPassed)) return <Notice tone="warn">{words.newClosed}</Notice>;
  const currency = currencyOf(moved.map(({ part }) => part));
  const feeMinor = sumOf(later.map(({ feeMinor, now }) => Math.max(feeMinor, now?.feeMinor ?? 0)));
  const fee =
    currency && feeMinor > sumOf(later.map(({ now }) => now?.feeMinor ?? 0)) && formatMoney(feeMinor, currency);
  const isCreditDue = later.some(({ losesCredit, now }) => losesCredit && !now?.losesCredit);
  if (!fee && !isCreditDue) return null;
  return (
    <Notice tone="warn">
      {fee && <p>{words.newFee(fee)}</p>}
      {isCreditDue && <p>{words.newCreditDue}</p>}
    </Notice>
  );
}

interface Props extends Managed {
  slot: PickedSlot;
  /** With an outcome, the time could not be had. */
  onClose: (outcome?: Outcome) => void;
}

/** Shows all that the move changes before it is made: the time, and with another person the length and the price. */
export function MoveDialog({ slot, onClose, ...managed }: Props): JSX.Element {
  const { booking, token, ahead, scope, path, report } = managed;
  const span = spanOf(bookingsOf(ahead));
  const quote = useMoveQuote(ahead, slot);

  const submission = useSubmit(async () => {
    if (!quote.data) return quote.failure ?? [{ message: partyText.edit.noPriceYet }];
    const isResized = ahead.length === 1 && slot.durationMinutes !== ownMinutesOf(booking);
    const result = await api("POST /api/bookings/manage/:reference/reschedule", {
      params: { reference: booking.reference },
      token,
      body: {
        startsAt: slot.startsAt,
        durationMinutes: isResized ? slot.durationMinutes : undefined,
        staff: slot.staff || undefined,
        expectedTotalMinor: totalOf(quote.data),
        scope: ahead.length > 1 ? scope : undefined,
      },
    });
    if (result.ok) {
      const done = result.data.booking.status === "pending" ? words.requested : words.done;
      report({ tone: "good", text: done(whenOf(slot, zoneOf(booking))) }, result.data.booking);
    } else if (result.reason?.startsWith("credit_")) {
      return void onClose({ tone: "warn", text: result.detail });
    } else if (isOvertaken(result)) {
      report({ tone: "warn", text: result.detail });
    } else if (result.code === "slot_unavailable" || result.code === "price_changed") {
      if (result.code === "price_changed") report();
      return void onClose({ tone: "warn", text: words.lost(result.detail, whenOf(span, slot.timezone)) });
    } else {
      return result;
    }
    navigate(path, { replace: true });
  });

  const [from, to] = [lengthOf(span), lengthOf(slot)];
  return (
    <ConfirmDialog
      title={words.question}
      confirmLabel={words.confirm}
      dismissLabel={words.dismiss}
      submission={submission}
      onClose={() => onClose()}
    >
      <Loaded load={quote}>
        {(moved) => (
          <>
            <div class="manage-move">
              <SummaryList
                rows={[
                  { label: words.from, value: linesOf(span, slot.timezone) },
                  {
                    label: words.to,
                    value: (
                      <>
                        <strong>{linesOf(slot, slot.timezone)}</strong>
                        <p class="muted small">{formatZone(slot.timezone, slot.startsAt)}</p>
                      </>
                    ),
                  },
                  peopleRow(moved),
                  { label: common.labels.duration, value: from !== to && <Changed from={from} to={to} /> },
                  priceRow(managed, moved),
                ]}
              />
            </div>
            {ahead.some(({ service }) => service.reconfirmOnMove) && <Notice tone="warn">{words.reconfirmed}</Notice>}
            <CostStays {...managed} />
            <NewFee moved={moved} />
          </>
        )}
      </Loaded>
    </ConfirmDialog>
  );
}
