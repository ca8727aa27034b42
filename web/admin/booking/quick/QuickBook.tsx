import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { success } from "../../../api/result.ts";
import { formatDateTime } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { keepTogether } from "../new/keep-together.ts";
import { SameCustomer } from "../new/SameCustomer.tsx";
import { type DeskService, loadServices } from "../new/services.ts";
import { newBookingText } from "../new/strings.ts";
import type { Made } from "../new/useCall.ts";
import { PanelHeading } from "../parts/PanelHeading.tsx";
import { conclude } from "../parts/useStep.ts";
import { asOne } from "../parts/visit.ts";
import { placeOf } from "../parts/wording.ts";
import type { Again, Gap } from "./gap.ts";
import { QuickForm } from "./QuickForm.tsx";
import { quickText as text } from "./strings.ts";
import "../parts/side-panel.css";
import "./QuickBook.css";

interface Props extends Gap {
  zone: string;
  /** With this, `startsAtMs` names only the day to look at first. */
  again?: Again | undefined;
  /** Also for a place on the waitlist, and with the first date of a series. */
  onBooked: (booking: BookingView) => void;
  onClose: () => void;
}

function describe(booking: BookingView, dates: number, zone: string): string {
  if (booking.stage === "line") return text.waiting(formatDateTime(booking.startsAt, zone));
  const place = placeOf(booking, zone);
  if (booking.visit && !booking.isInvitation) return text.bookedVisit(booking.serviceName, place);
  if (booking.series && dates > 1) return text.bookedDates(dates, place);
  return booking.isInvitation ? text.invited(place) : text.booked(place);
}

/** Books a caller into a gap of the diary or, where the time is taken, puts them on its waitlist. */
export function QuickBook({ zone, again, onBooked, onClose, ...gap }: Props): JSX.Element {
  const load = useLoad(loadServices, []);
  const [apart, setApart] = useState<{ caller: CustomerDetailsView; booking: BookingView }>();

  async function finish({ bookings, caller }: Made): Promise<void> {
    const booking = bookings[0]?.booking;
    if (!booking) return;
    const whole = booking.visit ? asOne([booking, ...bookings.slice(1).map((each) => each.booking)]) : booking;
    await conclude(success({ booking }), () => describe(whole, bookings.length, zone));
    const other = caller && (await keepTogether(caller, booking));
    if (caller && other && (!other.ok || other.data)) setApart({ caller, booking });
    else onBooked(booking);
  }

  const form = (services: DeskService[]): JSX.Element =>
    services[0] ? (
      <QuickForm {...{ services, gap, zone, again }} first={services[0]} onBooked={finish} onOutdated={load.refresh} />
    ) : (
      <Empty>
        <p>{newBookingText.noServices}</p>
        <Button onClick={onClose}>{common.back}</Button>
      </Empty>
    );

  return (
    <div class="stack desk-panel quick-book">
      <PanelHeading>{apart ? newBookingText.booked : text.title}</PanelHeading>
      {apart ? (
        <>
          <SameCustomer {...apart} />
          <Button onClick={() => onBooked(apart.booking)}>{common.continue}</Button>
        </>
      ) : (
        <Loaded load={load}>{form}</Loaded>
      )}
    </div>
  );
}
