import type { JSX } from "preact";
import type { BookingView } from "../../../domain/api/views.ts";
import { admin } from "../../strings/admin.ts";
import { checkIn as words } from "../../strings/admin-check-in.ts";
import { formatWhen } from "../../strings/format.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { Scanner } from "../../ui/scanner/Scanner.tsx";
import { type Attempt, useCheckIn } from "../../ui/scanner/useCheckIn.ts";
import { Loading, Notice } from "../../ui/states.tsx";
import { Arrivals } from "./Arrivals.tsx";
import { checkInAtDesk, guestOf } from "./desk.ts";
import "./CheckInPage.css";

function Outcome({ attempt }: { attempt: Attempt<{ booking: BookingView }> }): JSX.Element {
  if ("problem" in attempt)
    return (
      <Notice tone="danger">
        <p>{attempt.problem}</p>
        {attempt.reference && <Link href={`/admin/bookings/${attempt.reference}`}>{words.openBooking}</Link>}
      </Notice>
    );
  const { booking } = attempt.data;
  return (
    <Notice tone="good">
      <strong>{words.checkedIn(guestOf(booking))}</strong>
      <p>
        {booking.serviceName} · {formatWhen(booking.startsAt, booking.endsAt, booking.serviceTimezone)}
      </p>
      <Link href={`/admin/bookings/${booking.reference}`}>{words.openBooking}</Link>
    </Notice>
  );
}

export default function CheckInPage(): JSX.Element {
  const { entry, attempt } = useCheckIn(checkInAtDesk);
  return (
    <div class="check-in stack-large">
      <PageTitle title={admin.pages.checkIn} />
      <p class="muted">{words.intro}</p>
      <div class="card stack">
        <Scanner {...entry} facing="environment" />
        {attempt === "busy" ? <Loading /> : attempt && <Outcome attempt={attempt} />}
      </div>
      <Arrivals />
    </div>
  );
}
