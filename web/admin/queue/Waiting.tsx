import type { JSX } from "preact";
import { bookingText } from "../../strings/admin-booking.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { lifecycle } from "../../strings/admin-lifecycle.ts";
import { queue as text } from "../../strings/admin-queue.ts";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { ACTIONS } from "../booking/actions/actions.ts";
import { useLive } from "../desk/live.ts";
import { Part } from "../desk/requests/Part.tsx";
import { RequestRow } from "../desk/requests/RequestList.tsx";
import { useAnswers } from "../desk/requests/useAnswers.tsx";
import { type Filters, listAddress } from "../desk/search/filters.ts";
import { loadListing } from "../desk/search/load.ts";

const PENDING: Filters = { status: "pending", sort: "start" };
const ANSWERS = ACTIONS.filter(({ words }) => words === bookingText.confirm || words === bookingText.reject);

export function Waiting(): JSX.Element {
  const listing = useLive((signal) => loadListing(PENDING, undefined, signal), []);
  const { ask, answers } = useAnswers();
  const pending = listing.data?.bookings ?? [];
  const requests = pending.filter(({ isInvitation }) => !isInvitation);
  const invitations = pending.filter(({ isInvitation }) => isInvitation);
  return (
    <>
      <Part title={text.waiting} hint={text.waitingHint}>
        {answers}
        {listing.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
        <div class="queue-list">
          <Loaded load={listing}>
            {() =>
              requests.length === 0 ? (
                <Empty>{text.noneWaiting}</Empty>
              ) : (
                <ul class="plain-list">
                  {requests.map((booking) => (
                    <RequestRow key={booking.reference} booking={booking} actions={ANSWERS} onAct={ask} />
                  ))}
                </ul>
              )
            }
          </Loaded>
        </div>
        {listing.data?.nextCursor && (
          <p class="small">
            {text.more(listing.data.bookings.length)} <Link href={listAddress(PENDING)}>{text.all}</Link>
          </p>
        )}
      </Part>
      {invitations.length > 0 && (
        <Part title={lifecycle.invitations} hint={lifecycle.invitationsHint}>
          <ul class="plain-list queue-list">
            {invitations.map((booking) => (
              <RequestRow key={booking.reference} booking={booking} actions={[]} onAct={ask} />
            ))}
          </ul>
        </Part>
      )}
    </>
  );
}
