import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive, type Status } from "../../../../domain/booking/state/vocabulary.ts";
import { formatReference } from "../../../../domain/core/reference.ts";
import type { Answer } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { answerRows } from "../../../ui/booking/AnswerRows.tsx";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { Terms, termsOf } from "../../../ui/booking/Terms.tsx";
import { When, zoneOf } from "../../../ui/booking/When.tsx";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { SummaryList, type SummaryRow } from "../../../ui/SummaryList.tsx";
import { AddToCalendar } from "../../outside-calendars/AddToCalendar.tsx";
import { PlanName } from "../../plans/subscription/PlanName.tsx";
import { isInLine, useBooking } from "../useBooking.ts";
import { type Headline, Receipt, verifyHeadlineOf } from "./Receipt.tsx";
import { checkout as text } from "./strings.ts";

const HEADLINES: Partial<Record<Status, Headline>> = {
  confirmed: { icon: "check", title: text.confirmedTitle, lead: text.confirmedText },
  pending: { icon: "clock", title: text.pendingTitle, lead: text.pendingText },
  waitlisted: { icon: "clock", title: text.waitingTitle, lead: text.waitingText },
  held: { icon: "clock", title: text.offeredTitle, lead: text.offeredText },
};

function rowsOf(booking: BookingView, latest: Answer<"GET /api/bookings/manage/:reference"> | undefined): SummaryRow[] {
  const { labels } = common;
  const position = latest?.waitlistPosition;
  return [
    { label: labels.reference, value: <code>{formatReference(booking.reference)}</code> },
    { label: labels.status, value: <StatusBadge status={booking.status} /> },
    { label: text.position, value: position && <strong>{position}</strong> },
    { label: labels.service, value: booking.serviceName },
    { label: labels.when, value: <When {...booking} /> },
    { label: labels.attendees, value: booking.attendees > 1 && common.people(booking.attendees) },
    { label: labels.staff, value: booking.staffName },
    { label: labels.mode, value: booking.mode && common.modes[booking.mode] },
    { label: labels.name, value: booking.name },
    { label: labels.email, value: booking.email },
    { label: extras.plan, value: booking.subscription && <PlanName {...booking.subscription} /> },
    ...answerRows(booking.answers),
    {
      label: extras.price,
      value: booking.price && isLive(booking.status) && (
        <PriceSummary price={booking.price} attendees={booking.attendees}>
          <Terms
            terms={latest?.terms && termsOf(latest.terms)}
            price={booking.price}
            zone={zoneOf(booking)}
            isUnconfirmed={booking.status !== "confirmed"}
          />
        </PriceSummary>
      ),
    },
  ];
}

export function Confirmation({ booked }: { booked: Answer<"POST /api/bookings"> }): JSX.Element {
  const { manageToken: token, manageUrl } = booked;
  const { reference } = booked.booking;
  // Back can lead here after a move or a cancellation, and must not show the old truth.
  const latest = useBooking(reference, token);
  const { booking } = latest.data ?? booked;
  const toVerify = verifyHeadlineOf(booking);
  const headline: Headline = toVerify ?? HEADLINES[booking.status] ?? { icon: "dash", title: text.changedTitle };
  const lead = booking.status === "waitlisted" && latest.data?.canMail === false ? text.waitingUnmailed : headline.lead;
  const link = new URL(manageUrl, location.href);

  return (
    <div class="stack-large">
      <Receipt
        {...headline}
        lead={lead}
        link={link.href}
        linkText={toVerify ? text.verifyLinkText : isInLine(booking) ? text.waitLinkText : text.linkText}
      >
        <div class="card summary-card">
          <SummaryList rows={rowsOf(booking, latest.data)} />
        </div>
      </Receipt>
      <AddToCalendar booking={booking} token={token} />
      <div class="cluster">
        <Link class="button primary" href={link.pathname + link.search + link.hash}>
          {booking.status === "held" && !toVerify ? text.seeOffer : text.manageBooking}
        </Link>
        <Link class="button" href="/book">
          {text.bookAnother}
        </Link>
      </div>
    </div>
  );
}
