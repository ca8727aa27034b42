import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";
import type { Block } from "../../../../domain/diary/routes.ts";
import { common } from "../../../language/strings.ts";
import { settleChanges } from "../../../staff/changes.ts";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { laterPartsOf } from "../../desk/customer/again.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { StaleNotice } from "../../desk/StaleNotice.tsx";
import { misfitText } from "../../misfits/strings.ts";
import { loadWithNotes } from "../parts/load-record.ts";
import { PanelHeading } from "../parts/PanelHeading.tsx";
import { useLatest, useLatestVisit } from "../parts/useStep.ts";
import { ownMinutesOf, partsInHand, standingPartsOf, wholeOf } from "../parts/visit.ts";
import { QuickBook } from "../quick/QuickBook.tsx";
import { useChange } from "../record/actions/useChange.ts";
import { type BookingRecord, erasureOf } from "../record/record.ts";
import { recordText } from "../record/strings.ts";
import { bookingText } from "../strings.ts";
import { MoveBooking } from "./MoveBooking.tsx";
import { Overview, type View } from "./Overview.tsx";
import { panelText as text } from "./strings.ts";
import { TakePayment } from "./TakePayment.tsx";
import "../parts/side-panel.css";
import "./BookingPanel.css";

interface Props {
  reference: string;
  zone: string;
  /** Why it is stranded, which the diary knows and its record does not. */
  misfit: Block["misfit"] | undefined;
  onClose: () => void;
  /** Opens another service of its visit. */
  onOpen: (reference: string, startsAtMs: number) => void;
  /** What follows the overview, and makes way with it for a task. */
  children: ComponentChildren;
}

const WEEK_MS = 7 * DAY_MS;

function Booking({
  loaded,
  zone,
  misfit,
  onOpen,
  children,
}: Pick<Props, "zone" | "misfit" | "onOpen" | "children"> & { loaded: BookingRecord }): JSX.Element {
  const booking = useLatest(loaded.booking);
  const record = { ...loaded, booking, visit: useLatestVisit(loaded.visit) };
  const whole = wholeOf(record);
  const [view, setView] = useState<View>("overview");
  const change = useChange(record);
  const erasure = erasureOf(record);
  const name = booking.name ?? (erasure ? bookingText.erased.name : admin.nameless);
  const { account, price } = whole;
  const [first = booking, ...later] = standingPartsOf(record.visit?.bookings ?? []);
  const { customer } = record;
  const back = (): void => setView("overview");

  // It may have been erased in another tab, and this one must not keep the guest either.
  useEffect(() => erasure && settleChanges([booking]), [booking]);

  function finishMove(): void {
    change.reset();
    back();
  }

  const alike = (part: BookingView) => ({
    ...{ zone, onBooked: back, onClose: back },
    service: part.service,
    durationMinutes: ownMinutesOf(part),
    staff: part.staff ?? undefined,
  });
  const again = customer && {
    customer: customer.id,
    name,
    attendees: first.attendees,
    later: laterPartsOf([first, ...later]),
  };
  return (
    <div key={view} class="stack desk-panel booking-panel">
      {view === "overview" ? (
        <>
          <PanelHeading>{name}</PanelHeading>
          <Overview
            {...{ record, change, zone, onOpen }}
            warning={misfit && misfitText.reasons[misfit]}
            onView={setView}
          />
          {children}
        </>
      ) : (
        <p class="panel-back">
          <Button variant="quiet" onClick={back}>
            <Icon name="left" />
            {common.back}
          </Button>
        </p>
      )}
      {(view === "move" || view === "moveAlone") && (
        <>
          <PanelHeading>{text.moveTitle(name)}</PanelHeading>
          <MoveBooking
            {...{ record, change, zone }}
            isWhole={view === "move" && partsInHand(record).some((part) => part.reference !== booking.reference)}
            onDone={finishMove}
          />
        </>
      )}
      {view === "pay" && account && price && (
        <>
          <PanelHeading>{text.pay.title(name)}</PanelHeading>
          <TakePayment booking={whole} account={account} currency={price.currency} onDone={back} />
        </>
      )}
      {view === "again" && again && (
        <QuickBook {...alike(first)} again={again} startsAtMs={Date.parse(first.startsAt) + WEEK_MS} />
      )}
      {view === "waitlist" && <QuickBook {...alike(booking)} startsAtMs={Date.parse(booking.startsAt)} />}
    </div>
  );
}

/** A booking beside the diary, with all that the desk does to it. */
export function BookingPanel({ reference, zone, misfit, onClose, onOpen, children }: Props): JSX.Element {
  const load = useLiveLoad((signal) => loadWithNotes(reference, signal), [reference]);
  if (load.data)
    return (
      <>
        <StaleNotice load={load} />
        <Booking key={reference} loaded={load.data} zone={zone} misfit={misfit} onOpen={onOpen}>
          {children}
        </Booking>
      </>
    );
  return (
    <div class="stack desk-panel">
      <PanelHeading>{text.title}</PanelHeading>
      {load.failure?.status === 404 ? (
        <Empty>
          <p>{recordText.notFoundText}</p>
          <Button onClick={onClose}>{common.back}</Button>
        </Empty>
      ) : (
        <Loaded load={load}>{() => null}</Loaded>
      )}
    </div>
  );
}
