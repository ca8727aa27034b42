import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { OwnBooking } from "../../../domain/accounts/routes.ts";
import { Button } from "../../ui/Button.tsx";
import { When } from "../../ui/booking/When.tsx";
import { Link } from "../../ui/router.tsx";
import { StatusBadge } from "../../ui/StatusBadge.tsx";
import { manageLink } from "../links/tokens.ts";
import { account } from "./strings.ts";

const STEP = 20;

export function BookingList({ entries }: { entries: OwnBooking[] }): JSX.Element {
  const [shown, setShown] = useState(STEP);
  return (
    <>
      <ul class="account-bookings">
        {entries.slice(0, shown).map(({ booking, manageToken }) => (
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
      {entries.length > shown && <Button onClick={() => setShown(shown + STEP)}>{account.more}</Button>}
    </>
  );
}
