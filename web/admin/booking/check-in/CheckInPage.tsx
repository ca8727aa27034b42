import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { admin } from "../../../staff/strings.ts";
import { Scanner } from "../../../ui/check-in/Scanner.tsx";
import { type Attempt, useCheckIn } from "../../../ui/check-in/useCheckIn.ts";
import { Link } from "../../../ui/router.tsx";
import { Loading, Notice } from "../../../ui/states.tsx";
import { bookingAddress } from "../../desk/address.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { BookingTime } from "../parts/BookingTime.tsx";
import { Arrivals } from "./Arrivals.tsx";
import { checkInAtDesk, guestOf } from "./desk.ts";
import { checkIn as words } from "./strings.ts";

function Outcome({ attempt }: { attempt: Attempt<{ booking: BookingView }> }): JSX.Element {
  if ("problem" in attempt)
    return (
      <Notice tone="danger">
        <p>{attempt.problem}</p>
        {attempt.reference && <Link href={bookingAddress(attempt.reference)}>{words.openBooking}</Link>}
      </Notice>
    );
  const { booking } = attempt.data;
  return (
    <Notice tone="good">
      <strong>{words.checkedIn(guestOf(booking))}</strong>
      <p>
        {booking.serviceName} · <BookingTime booking={booking} />
      </p>
      <BookingAlerts reference={booking.reference} />
      <Link href={bookingAddress(booking.reference)}>{words.openBooking}</Link>
    </Notice>
  );
}

export default function CheckInPage(): JSX.Element {
  const { entry, attempt } = useCheckIn(checkInAtDesk);
  return (
    <div class="single-column stack-large">
      <PageHead title={admin.pages.checkIn} intro={words.intro} />
      <div class="card stack">
        <Scanner {...entry} facing="environment" />
        {attempt === "busy" ? <Loading /> : attempt && <Outcome attempt={attempt} />}
      </div>
      <Arrivals />
    </div>
  );
}
