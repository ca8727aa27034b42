import type { JSX } from "preact";
import type { OwnBooking } from "../../../domain/accounts/routes.ts";
import { When } from "../../ui/booking/When.tsx";
import { Link } from "../../ui/router.tsx";
import { StatusBadge } from "../../ui/StatusBadge.tsx";
import { manageLink } from "../links/tokens.ts";

export function BookingList({ entries }: { entries: OwnBooking[] }): JSX.Element {
  return (
    <ul class="account-bookings">
      {entries.map(({ booking, manageToken }) => (
        <li key={booking.reference}>
          <Link href={manageLink(booking.reference, manageToken)} class="card">
            <div class="cluster">
              <h3>{booking.serviceName}</h3>
              <StatusBadge status={booking.status} />
            </div>
            <When {...booking} />
          </Link>
        </li>
      ))}
    </ul>
  );
}
