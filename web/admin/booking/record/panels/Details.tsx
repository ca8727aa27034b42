import type { ComponentChildren, JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { UTM_FIELDS } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatReference } from "../../../../../domain/core/reference.ts";
import { formatDateTime, formatZone, zoneCity } from "../../../../language/format.ts";
import { common } from "../../../../language/strings.ts";
import { Link } from "../../../../ui/router.tsx";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Card } from "../../../desk/record/Card.tsx";
import { MailLink } from "../../../desk/record/MailLink.tsx";
import { Change } from "../../../desk/replay/Change.tsx";
import { trail } from "../../../desk/replay/strings.ts";
import { formatMoment } from "../../../desk/replay/wording.ts";
import { share } from "../../../embedding/strings.ts";
import { BookingBadge } from "../../parts/BookingBadge.tsx";
import { BookingTime } from "../../parts/BookingTime.tsx";
import { ALL_FACTS, changedFacts, type Fact } from "../../parts/facts.ts";
import { ParticipantsLink, Where } from "../../parts/Where.tsx";
import { arrivalOf, FACT_WORDS, pauseWordsOf } from "../../parts/wording.ts";
import { bookingText } from "../../strings.ts";
import { balanceOf } from "../lines.ts";
import { isPast, type Moment, statesAt } from "../record.ts";
import { recordText } from "../strings.ts";

const LABELS: Record<Fact, string> = { ...common.labels, resources: bookingText.resources };

function show(fact: Fact, booking: BookingView): ComponentChildren {
  const words = FACT_WORDS[fact](booking);
  if (fact === "status") return <BookingBadge booking={booking} />;
  if (fact === "when") return <BookingTime booking={booking} />;
  if (fact === "email" && words) return <MailLink address={words} />;
  return words;
}

const campaignOf = ({ utm }: BookingView): ComponentChildren =>
  utm &&
  UTM_FIELDS.map(
    (key) =>
      utm[key] && (
        <p key={key}>
          <span class="muted">{share.utm[key]}</span> {utm[key]}
        </p>
      ),
  );

function subscriptionOf({ subscription, formerSubscription, lostCredit }: BookingView): ComponentChildren {
  const plan = subscription ?? formerSubscription;
  if (!plan) return null;
  return (
    <>
      <Link href={`/admin/subscriptions/${plan.reference}`}>
        {plan.planName} · <code>{formatReference(plan.reference)}</code>
      </Link>
      {formerSubscription && <p class="muted small">{recordText.uncovered}</p>}
      {lostCredit && <p class="muted small">{recordText.creditLost}</p>}
    </>
  );
}

/** A hold or a waiter owes nothing yet, and a booking that never cost anything has nothing to settle. */
const dueOf = ({ stage, price, account }: BookingView): ComponentChildren =>
  stage === "booked" && price && account?.lines.length ? (
    <strong>{balanceOf(account.balanceMinor, price.currency)}</strong>
  ) : null;

/** The zone of the time above it, and that time on the guest's clock where it reads differently. */
function Zones({ booking: { startsAt, serviceTimezone, timezone } }: { booking: BookingView }): JSX.Element {
  const forGuest = formatDateTime(startsAt, timezone);
  return (
    <div class="muted small">
      <p>{formatZone(serviceTimezone, startsAt)}</p>
      {forGuest !== formatDateTime(startsAt, serviceTimezone) && (
        <p>{recordText.guestTime(forGuest, zoneCity(timezone))}</p>
      )}
    </div>
  );
}

/** The booking just after the chosen event, with what that event changed marked. */
export function Details(moment: Moment): JSX.Element {
  const { before, booking } = statesAt(moment);
  const changed = changedFacts(before, booking);
  const at = moment.record.events[moment.step - 1]?.at ?? booking.updatedAt;
  const link = isPast(moment) ? null : moment.record.participantsMeetingUrl;
  const rowOf = (fact: Fact) => ({ label: LABELS[fact], value: describe(fact) });

  function describe(fact: Fact): ComponentChildren {
    const value =
      before && changed.includes(fact) ? (
        <Change before={FACT_WORDS[fact](before)} after={show(fact, booking)} />
      ) : (
        show(fact, booking)
      );
    if (fact !== "when") return value;
    return (
      <>
        {value}
        {booking.pause && <p class="small">{pauseWordsOf(booking, booking.serviceTimezone)}</p>}
        <Zones booking={booking} />
      </>
    );
  }

  return (
    <Card
      title={isPast(moment) ? trail.after(formatMoment(at, booking.serviceTimezone)) : trail.now}
      isPast={isPast(moment)}
    >
      <SummaryList
        rows={[
          rowOf("when"),
          { label: bookingText.where.label, value: booking.where && <Where booking={booking} /> },
          { label: bookingText.where.online, value: link && <ParticipantsLink href={link} /> },
          { label: bookingText.money.balance, value: !booking.visit && dueOf(booking) },
          rowOf("note"),
          ...ALL_FACTS.filter((fact) => fact !== "when" && fact !== "note").map(rowOf),
          { label: recordText.subscription, value: subscriptionOf(booking) },
          { label: recordText.arrival, value: arrivalOf(booking) },
          { label: recordText.campaign, value: campaignOf(booking) },
        ]}
      />
    </Card>
  );
}
