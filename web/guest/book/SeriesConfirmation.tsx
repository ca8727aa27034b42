import type { JSX } from "preact";
import { isLive } from "../../../domain/booking/vocabulary.ts";
import { type Answer, api } from "../../api/client.ts";
import { checkout } from "../../strings/checkout.ts";
import { common } from "../../strings/common.ts";
import { formatDateTime, formatZone } from "../../strings/format.ts";
import { slots } from "../../strings/slots.ts";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { PriceSummary } from "../../ui/extras/PriceSummary.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import { StatusBadge } from "../../ui/StatusBadge.tsx";
import { SummaryList } from "../../ui/SummaryList.tsx";
import { useLoad } from "../../ui/useLoad.ts";

type Booked = Answer<"POST /api/bookings">;

const text = checkout.repeat;

function DateLink({ booking, manageUrl }: Booked): JSX.Element {
  const link = new URL(manageUrl, location.href);
  return (
    <li>
      <Link href={link.pathname + link.search + link.hash}>{formatDateTime(booking.startsAt, booking.timezone)}</Link>
      <StatusBadge status={booking.status} />
    </li>
  );
}

export function SeriesConfirmation({ first, series }: { first: Booked; series: Booked[] }): JSX.Element {
  const target = { params: { reference: first.booking.reference }, token: first.manageToken };
  // Back can lead here after a move or a cancellation, and must not show the old truth.
  const latest = useLoad((signal) => api("GET /api/bookings/manage/:reference/series", { ...target, signal }), [first]);
  const dates = latest.data?.bookings ?? series;
  const { serviceName, name, email, timezone, startsAt, price, attendees } = first.booking;
  const isAll = (status: string): boolean => dates.every(({ booking }) => booking.status === status);
  const isAsBooked = dates.every(
    ({ booking }) => isLive(booking.status) && booking.price?.totalMinor === price?.totalMinor,
  );
  const [title, lead] = isAll("confirmed")
    ? [checkout.confirmedTitle, text.confirmed(dates.length)]
    : isAll("pending")
      ? [checkout.pendingTitle, checkout.pendingText]
      : [checkout.changedTitle];
  const link = new URL(first.manageUrl, location.href).href;
  const { labels } = common;

  return (
    <div class="stack-large">
      <div class="stack narrow">
        <span class="outcome-mark">
          <Icon name={isAll("confirmed") ? "check" : "clock"} />
        </span>
        <PageTitle title={title} />
        {lead && <p class="muted">{lead}</p>}
      </div>
      <div class="checkout">
        <section class="card checkout-aside">
          <h2>{checkout.linkTitle}</h2>
          <p class="muted small">{text.linkText}</p>
          <code class="issued-link">{link}</code>
          <CopyButton text={link} label={checkout.copyLink} />
        </section>
        <section class="card stack">
          <h2>{serviceName}</h2>
          <p class="muted small">{slots.timesIn(formatZone(timezone, startsAt))}</p>
          <ol class="series-dates">
            {dates.map((each) => (
              <DateLink key={each.booking.reference} {...each} />
            ))}
          </ol>
          <SummaryList
            rows={[
              { label: labels.attendees, value: attendees > 1 && common.people(attendees) },
              { label: labels.name, value: name },
              { label: labels.email, value: email },
            ]}
          />
          {price && isAsBooked && <PriceSummary price={price} attendees={attendees} dates={dates.length} />}
        </section>
      </div>
      <p>
        <Link class="button" href="/book">
          {checkout.bookAnother}
        </Link>
      </p>
    </div>
  );
}
