import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { formatShortDate, formatTimeRange, zoneCity } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { desk } from "../../desk/strings.ts";
import { BookingRow, BookingRows } from "../parts/BookingRows.tsx";
import { isInLine } from "../parts/conditions.ts";
import type { Action } from "../parts/task.ts";
import { standingOf } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";
import type { Ask } from "./useAnswers.tsx";
import "./RequestList.css";

interface Props {
  /** A waiter comes with their place in line. */
  requests: { booking: BookingView; position?: number }[];
  /** What to say when there are none. */
  none?: string;
  actions: Action[];
  ask: Ask;
}

function Row({
  booking,
  position,
  actions,
  ask,
}: Props["requests"][number] & Pick<Props, "actions" | "ask">): JSX.Element {
  const { startsAt, endsAt, serviceTimezone: zone } = booking;
  const name = booking.name ?? admin.nameless;
  const standing = isInLine(booking) && standingOf(booking, position ?? null);
  const when = (
    <>
      <strong>{formatShortDate(startsAt, zone)}</strong>
      <p class="muted small">
        {formatTimeRange(startsAt, endsAt, zone)} · {zoneCity(zone)}
      </p>
      {Date.parse(endsAt) < Date.now() && <p class="request-passed small">{bookingText.passed}</p>}
    </>
  );
  const remarks = (
    <>
      {standing && <p class="small">{standing}</p>}
      {booking.note && <p class="request-note small">{booking.note}</p>}
    </>
  );
  return (
    <BookingRow booking={booking} when={when} remarks={remarks}>
      <div class="cluster">
        {actions.map((action) => (
          <Button
            key={action.words.label}
            variant={action.isPrimary ? "primary" : "secondary"}
            aria-label={desk.actOn(action.words.label, name)}
            onClick={() => ask(action, booking)}
          >
            {action.words.label}
          </Button>
        ))}
      </div>
    </BookingRow>
  );
}

/** Bookings that wait for someone's answer, each with the answers that staff can give. */
export function RequestList({ requests, none, ...answering }: Props): JSX.Element {
  return (
    <BookingRows none={none}>
      {requests.map((request) => (
        <Row key={request.booking.reference} {...request} {...answering} />
      ))}
    </BookingRows>
  );
}
