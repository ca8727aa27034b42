import type { JSX } from "preact";
import { formatReference } from "../../../../domain/core/reference.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { When } from "../../../ui/booking/When.tsx";
import { isOver } from "../../../ui/plans/coverage.ts";
import { planTerms } from "../../../ui/plans/strings.ts";
import { UsageMeters } from "../../../ui/plans/UsageMeters.tsx";
import { formatInvoicePeriod } from "../../../ui/plans/wording.ts";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { Fold } from "../../panels/Fold.tsx";
import { Panel } from "../../panels/Panel.tsx";
import { Timeline } from "../../panels/Timeline.tsx";
import { guestPlans as words } from "../strings.ts";
import { subscriptionPath } from "./remembered.ts";
import type { Statement } from "./useSubscription.ts";

const DATES = ["startsAt", "trialEndsAt", "suspendedUntil", "nextBilledAt", "endsAt"] as const;

export function Credits({ subscription, terms, usage }: Statement): JSX.Element {
  const { status, planName } = subscription;
  const canBook = !isOver(subscription) && status !== "requested";
  return (
    <Panel title={planName}>
      {words.notes[status] && <p class="muted small">{words.notes[status]}</p>}
      {canBook && <UsageMeters plan={terms} usage={usage} />}
      {canBook && (
        <p class="panel-actions">
          {terms.services.map((slug, index) => (
            <Link key={slug} class={index === 0 ? "button primary" : "button"} href={`/book/${slug}`}>
              {words.bookWith(terms.serviceNames[index] ?? slug)}
            </Link>
          ))}
        </p>
      )}
    </Panel>
  );
}

export function Standing({ subscription }: Statement): JSX.Element {
  const { labels } = common;
  const { reference, name, email, timezone } = subscription;
  const dates = DATES.map((key) => {
    const instant = subscription[key];
    return { label: words.dates[key], value: instant && formatDateTime(instant, timezone) };
  });
  return (
    <Fold title={words.details} hint={name}>
      <SummaryList
        rows={[
          { label: words.reference, value: <code>{formatReference(reference)}</code> },
          ...dates,
          { label: labels.timezone, value: formatZone(timezone) },
          { label: labels.name, value: name },
          { label: labels.email, value: email },
        ]}
      />
    </Fold>
  );
}

export function Bookings({ bookings }: Statement): JSX.Element {
  return (
    <Panel title={words.bookings.title}>
      {bookings.length > 0 && (
        <ul class="panel-rows">
          {bookings.map(({ booking, isCovered }) => (
            <li key={booking.reference}>
              <div>
                <h3>{booking.serviceName}</h3>
                <When {...booking} />
                {!isCovered && <p>{words.bookings.notCovered}</p>}
              </div>
              <StatusBadge status={booking.status} />
            </li>
          ))}
        </ul>
      )}
      <p class="muted small">{bookings.length > 0 ? words.bookings.howToChange : words.bookings.none}</p>
    </Panel>
  );
}

export function Invoices({ subscription, terms, invoices }: Statement): JSX.Element | null {
  if (!terms.price) return null;
  return (
    <Fold title={words.invoices.title} startsOpen={invoices.some(({ paidAt }) => !paidAt)}>
      {invoices.length === 0 ? (
        <p class="muted small">{words.invoices.none}</p>
      ) : (
        <ul class="panel-rows">
          {invoices.toReversed().map((invoice) => (
            <li key={invoice.number}>
              <div>
                <Link href={`${subscriptionPath(subscription.reference)}?invoice=${invoice.number}`}>
                  {planTerms.invoice.title(invoice.code)}
                </Link>
                <p class="muted small">{formatInvoicePeriod(invoice, subscription.timezone)}</p>
              </div>
              <p>
                <strong>{formatMoney(invoice.totalMinor, invoice.currency)}</strong>{" "}
                <span class="muted small">{invoice.paidAt ? words.invoices.paid : words.invoices.unpaid}</span>
              </p>
            </li>
          ))}
        </ul>
      )}
    </Fold>
  );
}

export function History({ subscription: { timezone }, events }: Statement): JSX.Element {
  const titles: Record<string, string | undefined> = words.history.events;
  const stops = events.flatMap(({ type, at, data: { endsAt, reason } }) => {
    const title = titles[type];
    const until = typeof endsAt === "string" && words.history.until(formatDateTime(endsAt, timezone));
    const lines = [until, reason].flatMap((line) => (line && typeof line === "string" ? line : []));
    return title ? { title, lines, aside: formatDateTime(at, timezone) } : [];
  });
  return (
    <Fold title={words.history.title}>
      <Timeline stops={stops} />
    </Fold>
  );
}
