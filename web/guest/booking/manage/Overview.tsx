import type { JSX } from "preact";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { manageLink } from "../../links/tokens.ts";
import { AddToCalendar } from "../../outside-calendars/AddToCalendar.tsx";
import { LinkPanel } from "../../panels/LinkPanel.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { guestText } from "../../parts/strings.ts";
import type { Managed } from "./managed.ts";
import { Answers } from "./panels/Answers.tsx";
import { Appointment } from "./panels/Appointment.tsx";
import { Changes } from "./panels/Changes.tsx";
import { CheckIn } from "./panels/CheckIn.tsx";
import { Details } from "./panels/Details.tsx";
import { History } from "./panels/History.tsx";
import { Invited } from "./panels/Invited.tsx";
import { Participants } from "./panels/Participants.tsx";
import { Price } from "./panels/Price.tsx";
import { Series } from "./panels/Series.tsx";
import { Uncovered } from "./panels/Uncovered.tsx";
import { Verify } from "./panels/Verify.tsx";
import { Waitlist } from "./panels/Waitlist.tsx";
import { manage } from "./strings.ts";

/** The booking as a page of panels. Each takes `Managed`, and renders nothing where it does not apply. */
export function Overview(managed: Managed): JSX.Element {
  return (
    <div class="stack-large">
      <PageTitle title={manage.title} />
      {managed.outcome && <OutcomeNotice outcome={managed.outcome} />}
      <div class="panel-columns">
        <div class="stack">
          <Verify {...managed} />
          <Uncovered {...managed} />
          <Waitlist {...managed} />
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
          <LinkPanel link={manageLink(managed.booking.reference, managed.token)} text={guestText.link.text} />
        </div>
      </div>
    </div>
  );
}
