import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { formatReference } from "../../../../domain/core/reference.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import type { Answer } from "../../../api/client.ts";
import { formatWhen, zoneCity } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { canMail } from "../../../staff/session.ts";
import { Button } from "../../../ui/Button.tsx";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import { Link } from "../../../ui/router.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Notice } from "../../../ui/states.tsx";
import { bookingAddress } from "../../desk/address.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { desk } from "../../desk/strings.ts";
import { areGuestsTold } from "../../desk/undo/telling.ts";
import { BookingTime } from "../parts/BookingTime.tsx";
import { VisitParts } from "../parts/VisitParts.tsx";
import { asOne } from "../parts/visit.ts";
import { Where } from "../parts/Where.tsx";
import { FACT_WORDS, nameAndReadingOf } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";
import { SameCustomer } from "./SameCustomer.tsx";
import { newBookingText as text } from "./strings.ts";
import "../../parts/parts.css";

type Props = Answer<"POST /api/admin/bookings"> & {
  dates: BookingView[];
  caller: CustomerDetailsView | undefined;
  onAnother: () => void;
};

/** What to read back to the caller. */
export function Booked({ booking: first, manageUrl, dates: made, caller, onAnother }: Props): JSX.Element {
  const booking = first.visit ? asOne([first, ...made.slice(1)]) : first;
  const dates = first.visit ? [] : made;
  const { reference, startsAt, endsAt, timezone, email, price, isInvitation } = booking;
  const { labels } = common;
  const [isTold] = useState(areGuestsTold.peek());
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <section class="card stack caller-booked">
      <h2 ref={heading} tabIndex={-1}>
        {isInvitation ? text.invited : text.booked}
      </h2>
      <Notice tone={email && isTold && canMail.value ? "good" : "info"}>
        {!email
          ? text.notMailed
          : !isTold
            ? text.notTold
            : canMail.value
              ? (isInvitation ? text.invitationMailed : text.mailed)(email)
              : text.noProvider}
      </Notice>
      {caller && <SameCustomer caller={caller} booking={booking} />}
      <BookingAlerts reference={reference} />
      <SummaryList
        rows={[
          { label: labels.reference, value: <code>{formatReference(reference)}</code> },
          { label: labels.name, value: nameAndReadingOf(booking) },
          {
            label: labels.service,
            value: first.visit ? <VisitParts parts={made} zone={timezone} /> : booking.serviceName,
          },
          { label: labels.when, value: `${formatWhen(startsAt, endsAt, timezone)} · ${zoneCity(timezone)}` },
          {
            label: text.repeat.dates,
            value:
              dates.length > 1 &&
              dates.map((date) => (
                <p key={date.reference}>
                  <BookingTime booking={date} />
                </p>
              )),
          },
          {
            label: dates.length > 1 ? text.repeat.priceEach : bookingText.money.price,
            value: price && formatMoney(price.totalMinor, price.currency),
          },
          { label: bookingText.where.label, value: booking.where && <Where booking={booking} /> },
          { label: text.plan.label, value: booking.subscription?.planName },
          { label: labels.attendees, value: booking.attendees > 1 && FACT_WORDS.attendees(booking) },
          { label: labels.staff, value: booking.staffName },
          { label: bookingText.resources, value: FACT_WORDS.resources(booking) },
        ]}
      />
      <div>
        <h3>{text.link}</h3>
        <p class="muted small">{text.linkHint}</p>
      </div>
      <code class="code-box">{manageUrl}</code>
      <CopyButton text={manageUrl} label={desk.copyLink} />
      <div class="cluster">
        <Button variant="primary" onClick={onAnother}>
          {text.another}
        </Button>
        <Link class="button" href={bookingAddress(reference)}>
          {text.open}
        </Link>
      </div>
    </section>
  );
}
