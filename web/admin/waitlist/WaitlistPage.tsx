import type { JSX } from "preact";
import type { BookingView } from "../../../domain/api/views.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { waitlist as text } from "../../strings/admin-waitlist.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { ACCEPT, REMOVE } from "../booking/actions/actions.ts";
import { standingOf } from "../desk/booking/wording.ts";
import { useLive } from "../desk/live.ts";
import { Part } from "../desk/requests/Part.tsx";
import { RequestRow } from "../desk/requests/RequestList.tsx";
import { type Ask, useAnswers } from "../desk/requests/useAnswers.tsx";
import { Lines } from "./Lines.tsx";

function Offers({ offers, ask }: { offers: BookingView[]; ask: Ask }): JSX.Element {
  if (offers.length === 0) return <Empty>{text.noOffers}</Empty>;
  return (
    <ul class="plain-list">
      {offers.map((booking) => (
        <RequestRow
          key={booking.reference}
          booking={booking}
          standing={standingOf(booking, null)}
          actions={[ACCEPT, REMOVE]}
          onAct={ask}
        />
      ))}
    </ul>
  );
}

export default function WaitlistPage(): JSX.Element {
  const overview = useLive((signal) => api("GET /api/admin/waitlist/overview", { signal }), []);
  const { ask, answers } = useAnswers();
  return (
    <div class="stack-large">
      <PageTitle title={admin.pages.waitlist} />
      {answers}
      {overview.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <Loaded load={overview}>
        {({ lines, offers, isComplete }) => (
          <>
            {!isComplete && <Notice>{text.incomplete}</Notice>}
            <Part title={text.offers} hint={text.offersHint}>
              <div class="queue-list">
                <Offers offers={offers} ask={ask} />
              </div>
            </Part>
            <Part title={text.lines} hint={text.linesHint}>
              <Lines lines={lines} ask={ask} />
            </Part>
          </>
        )}
      </Loaded>
    </div>
  );
}
