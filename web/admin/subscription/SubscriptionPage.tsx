import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { formatReference } from "../../../domain/booking/reference.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { bookingText } from "../../strings/admin-booking.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { subscriptionText as text } from "../../strings/admin-subscription.ts";
import { Icon } from "../../ui/Icon.tsx";
import { NotFound } from "../../ui/NotFound.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { PlanTerms } from "../../ui/plans/PlanTerms.tsx";
import { UsageMeters } from "../../ui/plans/UsageMeters.tsx";
import { Link } from "../../ui/router.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { useLive } from "../desk/live.ts";
import { Attempts } from "../desk/record/Attempts.tsx";
import { replayOf } from "../desk/replay/address.ts";
import { Scrubber } from "../desk/replay/Scrubber.tsx";
import { Trail } from "../desk/replay/Trail.tsx";
import type { PageProps } from "../pages.ts";
import { Actions } from "./Actions.tsx";
import { Details } from "./Details.tsx";
import { Invoices } from "./Invoices.tsx";
import { PaidBookings } from "./PaidBookings.tsx";
import { isPast, type Moment, type Statement } from "./record.ts";
import { stopsOf } from "./stops.ts";
import "../desk/record/RecordPage.css";

const LIST = "/admin/subscriptions";

/** Given a `moment`, it says that replay does not reach it: bookings and their credits have trails of their own. */
function Card({
  title,
  moment,
  children,
}: {
  title: string;
  moment?: Moment;
  children: ComponentChildren;
}): JSX.Element {
  const titleId = useId();
  return (
    <section class="card stack panel" aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      {moment && isPast(moment) && <p class="muted small">{text.presentOnly}</p>}
      {children}
    </section>
  );
}

function Subscription({ record, reload }: { record: Statement; reload: () => void }): JSX.Element {
  const { subscription, terms, usage, bookings } = record;
  const replay = replayOf(stopsOf(record));
  const moment = { record, step: replay.step };
  const reference = formatReference(subscription.reference);
  const uncoveredCount = bookings.filter(({ isCovered }) => !isCovered).length;
  return (
    <>
      <div class="page-head">
        <div>
          <PageTitle title={text.title(reference)}>{subscription.name ?? bookingText.erased.name}</PageTitle>
          <p class="muted">
            {subscription.planName} · <code>{reference}</code>
          </p>
        </div>
        <Actions {...moment} onStep={replay.onStep} reload={reload} />
      </div>
      {uncoveredCount > 0 && <Notice tone="warn">{text.bookings.flagged(uncoveredCount)}</Notice>}
      <Scrubber {...replay} />
      <div class="booking-columns">
        <div class="stack">
          <Details {...moment} />
          <Card title={text.usage} moment={moment}>
            <UsageMeters plan={terms} usage={usage} />
          </Card>
          <Card title={text.bookings.title} moment={moment}>
            {bookings.length > 0 ? (
              <PaidBookings record={record} bookings={bookings} />
            ) : (
              <p class="muted">{text.bookings.none}</p>
            )}
          </Card>
          {terms.price && <Invoices {...moment} reload={reload} />}
          <Card title={text.terms}>
            <PlanTerms plan={terms} />
          </Card>
          <Attempts
            attempts={record.notifications.filter(({ sequence }) => sequence <= replay.step)}
            reference={subscription.reference}
            zone={subscription.timezone}
            isPast={isPast(moment)}
          />
        </div>
        <Trail {...replay} zone={subscription.timezone} />
      </div>
    </>
  );
}

export default function SubscriptionPage({ params: { reference = "" } }: PageProps): JSX.Element {
  const load = useLive(
    (signal) => api("GET /api/admin/subscriptions/:reference", { params: { reference }, signal }),
    [reference],
  );
  if (load.failure?.status === 404) {
    return <NotFound title={text.notFoundTitle} text={text.notFoundText} href={LIST} action={text.toList} />;
  }
  return (
    <div class="stack">
      <Link class="button quiet way-back" href={LIST}>
        <Icon name="left" />
        {admin.pages.subscriptions}
      </Link>
      {load.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <Loaded load={load}>{(record) => <Subscription record={record} reload={load.reload} />}</Loaded>
    </div>
  );
}
