import type { JSX } from "preact";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { Part } from "../../desk/Part.tsx";
import { StaleNotice } from "../../desk/StaleNotice.tsx";
import { CONFIRM, REJECT } from "../parts/decisions.tsx";
import { RequestList } from "../requests/RequestList.tsx";
import { useAnswers } from "../requests/useAnswers.tsx";
import { type Filters, listAddress } from "../search/filters.ts";
import { loadListing } from "../search/load.ts";
import { queue as text } from "./strings.ts";

const PENDING: Filters = { status: "pending", sort: "start" };

export function Waiting(): JSX.Element {
  const listing = useLiveLoad((signal) => loadListing(PENDING, undefined, signal), []);
  const { ask, answers } = useAnswers();
  const pending = listing.data?.bookings.map((booking) => ({ booking })) ?? [];
  const requests = pending.filter(({ booking }) => !booking.isInvitation);
  const invitations = pending.filter(({ booking }) => booking.isInvitation);
  return (
    <>
      <Part title={text.waiting} hint={text.waitingHint}>
        {answers}
        <StaleNotice load={listing} />
        <Loaded load={listing}>
          {() => <RequestList requests={requests} none={text.noneWaiting} actions={[CONFIRM, REJECT]} ask={ask} />}
        </Loaded>
        {listing.data?.nextCursor && (
          <p class="small">
            {text.more(listing.data.bookings.length)} <Link href={listAddress(PENDING)}>{text.all}</Link>
          </p>
        )}
      </Part>
      {invitations.length > 0 && (
        <Part title={text.invitations} hint={text.invitationsHint}>
          <RequestList requests={invitations} actions={[]} ask={ask} />
        </Part>
      )}
    </>
  );
}
