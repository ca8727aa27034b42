import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useLiveLoad } from "../../desk/live.ts";
import { Part } from "../../desk/Part.tsx";
import { StaleNotice } from "../../desk/StaleNotice.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { ACCEPT, REMOVE } from "../parts/decisions.tsx";
import { RequestList } from "../requests/RequestList.tsx";
import { useAnswers } from "../requests/useAnswers.tsx";
import { waitlist as text } from "./strings.ts";
import { Waitlists } from "./Waitlists.tsx";

export default function WaitlistPage(): JSX.Element {
  const overview = useLiveLoad((signal) => api("GET /api/admin/waitlist/overview", { signal }), []);
  const { ask, answers } = useAnswers();
  return (
    <div class="stack-large">
      <PageHead title={admin.pages.waitlist} />
      {answers}
      <StaleNotice load={overview} />
      <Loaded load={overview}>
        {({ lines, offers, isComplete }) => (
          <>
            {!isComplete && <Notice>{text.incomplete}</Notice>}
            <Part title={text.offers} hint={text.offersHint}>
              <RequestList
                requests={offers.map((booking) => ({ booking }))}
                none={text.noOffers}
                actions={[ACCEPT, REMOVE]}
                ask={ask}
              />
            </Part>
            <Part title={text.lines} hint={text.linesHint}>
              <Waitlists lines={lines} ask={ask} />
            </Part>
          </>
        )}
      </Loaded>
    </div>
  );
}
