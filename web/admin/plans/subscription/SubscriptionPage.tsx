import type { JSX } from "preact";
import { formatReference } from "../../../../domain/core/reference.ts";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { PlanTerms } from "../../../ui/plans/PlanTerms.tsx";
import { UsageMeters } from "../../../ui/plans/UsageMeters.tsx";
import { Notice } from "../../../ui/states.tsx";
import { bookingText } from "../../booking/strings.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { Attempts } from "../../desk/record/Attempts.tsx";
import { Card } from "../../desk/record/Card.tsx";
import { RecordHead, RecordPage, Replayed } from "../../desk/record/RecordPage.tsx";
import { replayOf } from "../../desk/replay/address.ts";
import type { PageProps } from "../../parts/page.ts";
import { Actions } from "./Actions.tsx";
import { Details } from "./Details.tsx";
import { Invoices } from "./Invoices.tsx";
import { PaidBookings } from "./PaidBookings.tsx";
import { isPast, type Statement } from "./record.ts";
import { stopsOf } from "./stops.ts";
import { subscriptionText as text } from "./strings.ts";

const LIST = "/admin/subscriptions";

function Subscription({ record, reload }: { record: Statement; reload: () => void }): JSX.Element {
  const { subscription, terms, usage, bookings } = record;
  const replay = replayOf(stopsOf(record));
  const moment = { record, step: replay.step };
  const reference = formatReference(subscription.reference);
  const name = subscription.name ?? bookingText.erased.name;
  // Replay does not reach bookings and their credits, which have trails of their own.
  const presentOnly = isPast(moment) && text.presentOnly;
  const uncoveredCount = bookings.filter(({ isCovered }) => !isCovered).length;
  return (
    <>
      <RecordHead
        title={text.title(reference)}
        name={name}
        subject={subscription.planName}
        reference={reference}
        customer={record.customer}
      >
        <Actions {...moment} onStep={replay.onStep} reload={reload} />
      </RecordHead>
      {uncoveredCount > 0 && <Notice tone="warn">{text.bookings.flagged(uncoveredCount)}</Notice>}
      <Replayed replay={replay} zone={subscription.timezone}>
        <Details {...moment} />
        <Card title={text.usage} hint={presentOnly}>
          <UsageMeters plan={terms} usage={usage} />
        </Card>
        <Card title={text.bookings.title} hint={presentOnly}>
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
      </Replayed>
    </>
  );
}

export default function SubscriptionPage({ params: { reference = "" } }: PageProps): JSX.Element {
  const load = useLiveLoad(
    (signal) => api("GET /api/admin/subscriptions/:reference", { params: { reference }, signal }),
    [reference],
  );
  return (
    <RecordPage
      load={load}
      list={{ href: LIST, label: admin.pages.subscriptions }}
      notFound={<NotFound title={text.notFoundTitle} text={text.notFoundText} href={LIST} action={text.toList} />}
    >
      {(record) => <Subscription record={record} reload={load.reload} />}
    </RecordPage>
  );
}
