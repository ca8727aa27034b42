import type { JSX } from "preact";
import { manage } from "../../strings/manage.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { AddToCalendar } from "../AddToCalendar.tsx";
import { manageLink } from "../links/tokens.ts";
import { LinkPanel } from "../panels/LinkPanel.tsx";
import { OutcomeNotice } from "../panels/OutcomeNotice.tsx";
import type { Managed } from "./managed.ts";
import { Answers } from "./panels/Answers.tsx";
import { Appointment } from "./panels/Appointment.tsx";
import { Changes } from "./panels/Changes.tsx";
import { CheckIn } from "./panels/CheckIn.tsx";
import { Details } from "./panels/Details.tsx";
import { History } from "./panels/History.tsx";
import { Invited } from "./panels/Invited.tsx";
import { Line } from "./panels/Line.tsx";
import { Participants } from "./panels/Participants.tsx";
import { Price } from "./panels/Price.tsx";
import { Series } from "./panels/Series.tsx";

/** The booking as a page of panels. Each takes `Managed`, and renders nothing where it does not apply. */
export function Overview(managed: Managed): JSX.Element {
  return (
    <div class="stack-large">
      <PageTitle title={manage.title} />
      {managed.outcome && <OutcomeNotice outcome={managed.outcome} />}
      <div class="panel-columns">
        <div class="stack">
          <Line {...managed} />
          <Invited {...managed} />
          <Appointment {...managed} />
          <Changes {...managed} />
          <AddToCalendar booking={managed.booking} token={managed.token} />
          <Participants {...managed} />
          <Details {...managed} />
          <Answers {...managed} />
        </div>
        <div class="stack">
          <Price {...managed} />
          <CheckIn {...managed} />
          <Series {...managed} />
          <History {...managed} />
          <LinkPanel link={manageLink(managed.booking.reference, managed.token)} text={manage.link.text} />
        </div>
      </div>
    </div>
  );
}
