import type { JSX } from "preact";
import type { BookingView } from "../../../domain/api/views.ts";
import { admin } from "../../strings/admin.ts";
import { checkIn as words } from "../../strings/admin-check-in.ts";
import { Link } from "../../ui/router.tsx";
import { Scanner } from "../../ui/scanner/Scanner.tsx";
import { type Attempt, useCheckIn } from "../../ui/scanner/useCheckIn.ts";
import { Loading, Notice } from "../../ui/states.tsx";
import { bookingAddress } from "../desk/address.ts";
import { BookingTime } from "../desk/booking/BookingTime.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { Arrivals } from "./Arrivals.tsx";
import { checkInAtDesk, guestOf } from "./desk.ts";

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
