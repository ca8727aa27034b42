import type { JSX } from "preact";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import type { ToDoItem, ToDoKind } from "../../../domain/to-do/routes.ts";
import { formatDateTime, formatShortDate, formatTimeRange, zoneCity } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import { Icon, type IconName } from "../../ui/Icon.tsx";
import { asOne } from "../booking/parts/visit.ts";
import { positionOf } from "../booking/parts/wording.ts";
import { bookingText } from "../booking/strings.ts";
import { BookingAlerts } from "../desk/customer/booking-alerts.tsx";
import { Guest } from "../disruptions/Guest.tsx";
import { disruptionText } from "../disruptions/strings.ts";
import { misfitText } from "../misfits/strings.ts";
import { Remedies, type RemedyProps } from "./Remedies.tsx";
import { toDoText as text } from "./strings.ts";
import "../../ui/StatusBadge.css";
import "./ToDoRow.css";

const LOOKS: Record<ToDoKind, [tone: string, icon: IconName]> = {
  offer: ["good", "clock"],
  stranded: ["danger", "barred"],
  request: ["warn", "clock"],
  called_off: ["neutral", "cross"],
  mail: ["neutral", "dash"],
  refund: ["warn", "left"],
};

function causeOf({ kind, reason, absentName }: ToDoItem, booking: BookingView): string {
  const { expiresAt, email, serviceTimezone, account, price } = booking;
  const owedBack = isLive(booking.status) ? text.causes.partRefund : text.causes.refund;
  if (kind === "refund") return owedBack(formatMoney(-(account?.balanceMinor ?? 0), price?.currency ?? "XXX"));
  if (kind === "offer") return text.causes.offer(expiresAt ? formatDateTime(expiresAt, serviceTimezone) : "");
  if (kind === "mail") return text.causes.mail(email ?? "");
  if (kind !== "stranded") return text.causes[kind];
  return absentName ? text.causes.absent(absentName) : misfitText.reasons[reason ?? "closed"];
}

function factsOf(booking: BookingView, { bookings }: ToDoItem): string {
  const { serviceName, staffName, attendees } = booking;
  const position = bookings.length === 1 && positionOf(booking);
  return [serviceName, staffName, attendees > 1 && common.people(attendees), position].filter(Boolean).join(" · ");
}

function Who({ item, booking }: Pick<RemedyProps, "item" | "booking">): JSX.Element {
  if (!item.isWholeClass)
    return (
      <>
        <Guest booking={booking} />
        <p class="muted small">{factsOf(booking, item)}</p>
        <BookingAlerts reference={booking.reference} />
      </>
    );
  return (
    <>
      <strong>{booking.serviceName}</strong>
      <details>
        <summary class="small">{disruptionText.session.guests(item.bookings.length)}</summary>
        {item.bookings.map((each) => (
          <Guest key={each.reference} booking={each} />
        ))}
      </details>
    </>
  );
}

export function ToDoRow({
  showsZone,
  ...props
}: Omit<RemedyProps, "booking"> & { showsZone: boolean }): JSX.Element | null {
  const { item } = props;
  const [first, ...others] = item.bookings;
  if (!first) return null;
  const booking = item.isWholeClass ? first : asOne([first, ...others]);
  const { startsAt, endsAt, serviceTimezone: zone } = booking;
  const [tone, icon] = LOOKS[item.kind];
  return (
    <li class="to-do-row">
      <div class="to-do-when">
        <span class={`badge ${tone}`}>
          <Icon name={icon} />
          {text.kinds[item.kind]}
        </span>
        <div>
          <strong>{formatShortDate(startsAt, zone)}</strong>
          <p class="muted small">
            {formatTimeRange(startsAt, endsAt, zone)}
            {showsZone && ` · ${zoneCity(zone)}`}
          </p>
          {item.kind !== "refund" && Date.parse(endsAt) < Date.now() && (
            <p class="request-passed small">{bookingText.passed}</p>
          )}
        </div>
      </div>
      <div>
        <Who {...{ item, booking }} />
        <p class="small">{causeOf(item, booking)}</p>
        {item.kind === "request" && booking.note && <p class="request-note small">{booking.note}</p>}
      </div>
      <Remedies {...props} booking={booking} />
    </li>
  );
}
