import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { api } from "../../../api/client.ts";
import { dateIn, formatDate, formatTimeRange, formatWhen, formatZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { termsAt } from "../../../ui/booking/Terms.tsx";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate } from "../../../ui/router.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { type PickedSlot, SlotPicker } from "../../../ui/schedule/SlotPicker.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { isOvertaken } from "../../links/failures.ts";
import { managePath } from "../../links/tokens.ts";
import { BackLink } from "../../panels/BackLink.tsx";
import { type Outcome, OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { CostStays } from "./CostStays.tsx";
import type { Managed } from "./managed.ts";
import { manage } from "./strings.ts";

/** The picker has its own address, so that Back leaves it and a reload does not. */
export const MOVE_SEARCH = "?step=move";

const words = manage.move;

const whenOf = ({ startsAt, endsAt }: BookingView | PickedSlot, zone: string): string =>
  formatWhen(startsAt, endsAt, zone);

const linesOf = ({ startsAt, endsAt }: BookingView | PickedSlot, zone: string): string =>
  `${formatDate(startsAt, zone)}\n${formatTimeRange(startsAt, endsAt, zone)}`;

interface DialogProps extends Managed {
  slot: PickedSlot;
  /** With an outcome, the time could not be had. */
  onClose: (outcome?: Outcome) => void;
}

/** Said where the new time is so close that cancelling would cost more than it does now, or be too late. */
function NewFee({
  booking: { price, account },
  service,
  terms,
  slot,
}: Managed & { slot: PickedSlot }): JSX.Element | null {
  const adjustmentsMinor = [account?.adjustedMinor ?? 0];
  const credit = terms?.creditReturnHours ? { creditReturnHours: terms.creditReturnHours } : undefined;
  const then = termsAt(
    slot.startsAt,
    { status: "confirmed", price: price ?? undefined, adjustmentsMinor, credit },
    service?.changeCutoffMinutes,
  );
  if (then.cutoff?.hasPassed) return <Notice tone="warn">{words.newClosed}</Notice>;
  const fee = price && then.feeMinor > (terms?.feeMinor ?? 0) && formatMoney(then.feeMinor, price.currency);
  const isCreditDue = then.losesCredit && !terms?.losesCredit;
  if (!fee && !isCreditDue) return null;
  return (
    <Notice tone="warn">
      {fee && <p>{words.newFee(fee)}</p>}
      {isCreditDue && <p>{words.newCreditDue}</p>}
    </Notice>
  );
}

function MoveDialog({ slot, onClose, ...managed }: DialogProps): JSX.Element {
  const { booking, service, token, report } = managed;
  const { price, account } = booking;
  const submission = useSubmit(async () => {
    const result = await api("POST /api/bookings/manage/:reference/reschedule", {
      params: { reference: booking.reference },
      token,
      body: { startsAt: slot.startsAt, durationMinutes: slot.durationMinutes },
    });
    if (result.ok) {
      const done = result.data.booking.status === "pending" ? words.requested : words.done;
      report({ tone: "good", text: done(whenOf(slot, zoneOf(booking))) }, result.data.booking);
    } else if (result.reason?.startsWith("credit_")) {
      return void onClose({ tone: "warn", text: result.detail });
    } else if (isOvertaken(result)) {
      report({ tone: "warn", text: result.detail });
    } else if (result.code === "slot_unavailable") {
      return void onClose({ tone: "warn", text: words.lost(result.detail, whenOf(booking, slot.timezone)) });
    } else {
      return result;
    }
    navigate(managePath(booking.reference), { replace: true });
  });

  return (
    <ConfirmDialog
      title={words.question}
      confirmLabel={words.confirm}
      dismissLabel={words.dismiss}
      submission={submission}
      onClose={() => onClose()}
    >
      <SummaryList
        rows={[
          { label: words.from, value: linesOf(booking, slot.timezone) },
          { label: words.to, value: <strong>{linesOf(slot, slot.timezone)}</strong> },
          { label: common.labels.timezone, value: formatZone(slot.timezone, slot.startsAt) },
          {
            label: manage.account.title,
            value: price && account && manage.account.unchanged(formatMoney(account.owedMinor, price.currency)),
          },
        ]}
      />
      {service.reconfirmOnMove && <Notice tone="warn">{words.reconfirmed}</Notice>}
      <CostStays {...managed} />
      <NewFee {...managed} slot={slot} />
    </ConfirmDialog>
  );
}

export function Move(managed: Managed): JSX.Element {
  const { booking, service, token, report } = managed;
  const { reference, startsAt, durationMinutes, attendees } = booking;
  const timezone = zoneOf(booking);
  const [zone, setZone] = useState(timezone);
  const [slot, setSlot] = useState<PickedSlot>();
  const [setback, setSetback] = useState<Outcome>();

  // Starts from the booking as it is now, and drops the news of an earlier change.
  useLayoutEffect(() => report(), []);

  function pick(picked: PickedSlot): void {
    const isSame = picked.startsAt === startsAt && picked.endsAt === booking.endsAt;
    if (isSame) setSetback({ tone: "warn", text: words.sameTime });
    else setSlot(picked);
  }

  function close(outcome?: Outcome): void {
    setSlot(undefined);
    if (outcome) setSetback(outcome);
  }

  return (
    <div class="stack">
      <BackLink href={managePath(reference)} label={words.back} />
      <PageTitle title={words.title} />
      <p class="muted narrow">{words.current(booking.serviceName, whenOf(booking, zone))}</p>
      {setback && <OutcomeNotice outcome={setback} />}
      <SlotPicker
        service={service}
        initial={{ timezone, durationMinutes, attendees, date: dateIn(startsAt, timezone) }}
        selected={startsAt}
        reference={reference}
        token={token}
        refreshKey={setback}
        onPick={pick}
        onChange={(state) => setZone(state.timezone)}
      />
      {slot && <MoveDialog {...managed} slot={slot} onClose={close} />}
    </div>
  );
}
