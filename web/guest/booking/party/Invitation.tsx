import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isOccupying } from "../../../../domain/booking/state/vocabulary.ts";
import { readReference } from "../../../../domain/core/reference.ts";
import { api, type Failure, type Result } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { When } from "../../../ui/booking/When.tsx";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { isOvertaken, isWrongLink } from "../../links/failures.ts";
import { useToken } from "../../links/tokens.ts";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Panel } from "../../panels/Panel.tsx";
import type { Invited, OwnView } from "./invited.ts";
import { OwnDetails } from "./OwnDetails.tsx";
import { Reply } from "./Reply.tsx";
import { partyText } from "./strings.ts";

const words = partyText.invitation;

const WrongLink = (): JSX.Element => <NotFound title={words.wrongTitle} text={words.wrongText} />;

function Panels(invited: Invited): JSX.Element {
  const { booking, invitedBy } = invited;
  return (
    <>
      <Panel title={booking.serviceName}>
        {invitedBy && <p>{words.from(invitedBy)}</p>}
        <When {...booking} />
        <SummaryList
          rows={[
            { label: common.labels.status, value: <StatusBadge status={booking.status} /> },
            { label: common.labels.staff, value: booking.staffName },
            { label: common.labels.mode, value: booking.mode && common.modes[booking.mode] },
          ]}
        />
      </Panel>
      <Reply {...invited} />
      <OwnDetails {...invited} />
    </>
  );
}

function Opened(request: Invited["request"]): JSX.Element {
  const load = useLoad((signal) => api("GET /api/invitations/:reference/:id", { ...request, signal }), []);
  const [outcome, setOutcome] = useState<Outcome>();
  if (load.failure && isWrongLink(load.failure)) return <WrongLink />;

  function take(result: Result<OwnView>, done: string): Failure | undefined {
    if (result.ok) setOutcome({ tone: "good", text: done });
    else if (isOvertaken(result) || result.code === "forbidden" || result.code === "not_found")
      setOutcome({ tone: "warn", text: result.detail });
    else return result;
    load.reload();
    return undefined;
  }

  const isOpen = ({ booking }: OwnView): boolean =>
    isOccupying(booking.status) && Date.parse(booking.endsAt) > Date.now();
  return (
    <div class="stack narrow">
      <PageTitle title={words.title} />
      {outcome && <OutcomeNotice outcome={outcome} />}
      <Loaded load={load}>{(view) => <Panels {...view} request={request} isOpen={isOpen(view)} take={take} />}</Loaded>
    </div>
  );
}

/** A participant's page. Opening it only reads: mail scanners open links too. */
export function Invitation({ id, ...props }: { reference: string; id: string }): JSX.Element {
  const reference = readReference(props.reference);
  const token = useToken(reference && `${reference}/${encodeURIComponent(id)}`, (owner) => `/invitation/${owner}`);
  if (!reference || !token) return <WrongLink />;
  return <Opened key={`${reference} ${id} ${token}`} params={{ reference, id }} token={token} />;
}
