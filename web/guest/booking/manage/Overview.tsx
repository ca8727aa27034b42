import type { JSX } from "preact";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { manageLink } from "../../links/tokens.ts";
import { AddToCalendar } from "../../outside-calendars/AddToCalendar.tsx";
import { LinkPanel } from "../../panels/LinkPanel.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { guestText } from "../../parts/strings.ts";
import { Appointment } from "../summary/Appointment.tsx";
import { isAhead } from "../summary/parts.ts";
import { Standing } from "../summary/Standing.tsx";
import { bookingsOf, type Managed, narrowedTo } from "./managed.ts";
import { Answers } from "./panels/Answers.tsx";
import { Balance } from "./panels/Balance.tsx";
import { Changes } from "./panels/Changes.tsx";
import { CheckIn } from "./panels/CheckIn.tsx";
import { Details } from "./panels/Details.tsx";
import { History } from "./panels/History.tsx";
import { Invited } from "./panels/Invited.tsx";
import { Participants } from "./panels/Participants.tsx";
import { Price } from "./panels/Price.tsx";
import { Series } from "./panels/Series.tsx";
import { Services } from "./panels/Services.tsx";
import { StatusNote } from "./panels/StatusNote.tsx";
import { Uncovered } from "./panels/Uncovered.tsx";
import { Verify } from "./panels/Verify.tsx";
import { Waitlist } from "./panels/Waitlist.tsx";
import { manage } from "./strings.ts";
import "./manage.css";

function Folds(managed: Managed): JSX.Element {
  const { booking, token, parts } = managed;
  const withParty = parts.filter((part) => part.booking === booking || part.booking.participants.length > 0);
  return (
    <>
      <CheckIn {...managed} />
      <Price {...managed} />
      <Services {...managed} />
      <Series {...managed} />
      {withParty.map((part) => (
        <Participants key={part.booking.reference} {...narrowedTo(managed, part)} />
      ))}
      <Details {...managed} />
      <Answers {...managed} />
      <History {...managed} />
      <LinkPanel link={manageLink(booking.reference, token)} text={guestText.link.text} />
    </>
  );
}

/** What waits for the guest, the appointment and what can be done to it. A panel that does not apply renders nothing. */
export function Overview(managed: Managed): JSX.Element {
  const { booking, token, parts, outcome } = managed;
  const bookings = bookingsOf(parts);
  return (
    <Sheet more={<Folds {...managed} />}>
      <div class="sheet-title">
        <PageTitle title={manage.title} />
        <Standing booking={booking} />
      </div>
      {outcome && <OutcomeNotice outcome={outcome} />}
      <StatusNote {...managed} />
      <Verify {...managed} />
      <Uncovered {...managed} />
      <Waitlist {...managed} />
      <Invited {...managed} />
      <Balance {...managed} />
      <Appointment bookings={bookings} />
      <Changes {...managed} />
      {isAhead(booking) && <AddToCalendar booking={booking} token={token} parts={bookings} />}
    </Sheet>
  );
}
