import type { JSX } from "preact";
import { bookingText } from "../../strings/admin-booking.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { queue as text } from "../../strings/admin-queue.ts";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { ACTIONS } from "../booking/actions/actions.ts";
import { type Filters, listAddress } from "../bookings/filters.ts";
import { loadListing } from "../bookings/load.ts";
import { useLive } from "../calendar/live.ts";
import { RequestRow } from "./RequestRow.tsx";
import { useAnswers } from "./useAnswers.tsx";

const PENDING: Filters = { status: "pending", sort: "start" };
const ANSWERS = ACTIONS.filter(({ words }) => words === bookingText.confirm || words === bookingText.reject);

export function Waiting(): JSX.Element {
  const listing = useLive((signal) => loadListing(PENDING, undefined, signal), []);
  const { ask, answers } = useAnswers();
  return (
    <>
      {answers}
      {listing.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <div class="queue-list">
        <Loaded load={listing}>
          {({ bookings }) =>
            bookings.length === 0 ? (
              <Empty>{text.noneWaiting}</Empty>
            ) : (
              <ul class="plain-list">
                {bookings.map((booking) => (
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
    </>
  );
}
