import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isOccupying } from "../../../../domain/booking/state/vocabulary.ts";
import { readReference } from "../../../../domain/core/reference.ts";
import { api, type Failure, type Result } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { isOvertaken, isWrongLink } from "../../links/failures.ts";
import { useToken } from "../../links/tokens.ts";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { WhenFact } from "../summary/Appointment.tsx";
import { Fact } from "../summary/Fact.tsx";
import { isAhead } from "../summary/parts.ts";
import { summary } from "../summary/strings.ts";
import { Where } from "../summary/Where.tsx";
import type { Invited, OwnView } from "./invited.ts";
import { OwnDetails } from "./OwnDetails.tsx";
import { Reply } from "./Reply.tsx";
import { partyText } from "./strings.ts";

const words = partyText.invitation;

const WrongLink = (): JSX.Element => <NotFound title={words.wrongTitle} text={words.wrongText} />;

function Facts({ booking, invitedBy, participant }: OwnView): JSX.Element {
  const { serviceName, staffName, where, meetingUrl } = booking;
  const isComing = isAhead(booking) && participant.status !== "declined";
  const about = [staffName && summary.withPerson(staffName), invitedBy && words.from(invitedBy)];
  return (
    <dl class="facts">
      <WhenFact {...booking} isOff={!isOccupying(booking.status)} />
      {where && <Where where={where} meetingUrl={meetingUrl} isAhead={isComing} />}
      <Fact icon="person" label={common.labels.service}>
        <p>
          <strong>{serviceName}</strong>
        </p>
        <p class="appointment-text muted small">{about.filter(Boolean).join("\n")}</p>
      </Fact>
    </dl>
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

  const view = load.data;
  const invited = view && { ...view, request, take, isOpen: isOccupying(view.booking.status) && isAhead(view.booking) };
  return (
    <Sheet>
      <div class="sheet-title">
        <PageTitle title={words.title} />
        {view && view.booking.status !== "confirmed" && <StatusBadge status={view.booking.status} />}
      </div>
      {outcome && <OutcomeNotice outcome={outcome} />}
      <Loaded load={load}>
        {() =>
          invited && (
            <>
              <Facts {...invited} />
              <Reply {...invited} />
              <OwnDetails {...invited} />
            </>
          )
        }
      </Loaded>
    </Sheet>
  );
}

/** A participant's page. Opening it only reads: mail scanners open links too. */
export function Invitation({ id, ...props }: { reference: string; id: string }): JSX.Element {
  const reference = readReference(props.reference);
  const token = useToken(reference && `${reference}/${encodeURIComponent(id)}`, (owner) => `/invitation/${owner}`);
  if (!reference || !token) return <WrongLink />;
  return <Opened key={`${reference} ${id} ${token}`} params={{ reference, id }} token={token} />;
}
