import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { Block } from "../../../domain/diary/routes.ts";
import { api } from "../../api/client.ts";
import { dateIn, formatWhen } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { BookingBadge } from "../booking/parts/BookingBadge.tsx";
import { listAddress } from "../booking/search/filters.ts";
import { bookingAddress } from "../desk/address.ts";
import { BookingAlerts } from "../desk/customer/booking-alerts.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { calendar as text } from "./strings.ts";
import { blockTitle } from "./wording.ts";
import "../../ui/ConfirmDialog.css";
import "../parts/parts.css";

function Guests({ bookings, total }: { bookings: BookingView[]; total: number | null }): JSX.Element {
  const [first] = bookings;
  if (!first) return <Empty>{text.noGuests}</Empty>;
  const date = dateIn(first.startsAt, first.serviceTimezone);
  return (
    <>
      {total !== null && (
        <p class="small">
          {text.guestsCut(bookings.length, total)}{" "}
          <Link href={listAddress({ service: first.service, from: date, to: date, sort: "start" })}>{text.toList}</Link>
        </p>
      )}
      <ul class="ruled-list">
        {bookings.map((booking) => (
          <li key={booking.reference} class="action-row">
            <div>
              <Link href={bookingAddress(booking.reference)}>{booking.name ?? admin.nameless}</Link>
              {booking.attendees > 1 && <p class="muted small">{common.people(booking.attendees)}</p>}
              <BookingAlerts reference={booking.reference} />
            </div>
            <BookingBadge booking={booking} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function GuestList({ block, zone, onClose }: { block: Block; zone: string; onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const { service, staff, fromMs, toMs } = block;
  const query = { service, staff: staff ?? undefined, startsAt: isoOf(fromMs), endsAt: isoOf(toMs) };
  const guests = useLiveLoad((signal) => api("GET /api/admin/calendar/guests", { query, signal }), [block.key]);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="dialog card" aria-labelledby={titleId} onClose={onClose}>
      <div class="stack">
        <div class="page-head">
          <h2 id={titleId}>{block.serviceName}</h2>
          <Button onClick={() => dialog.current?.close()}>{common.close}</Button>
        </div>
        <div>
          <p>{formatWhen(fromMs, toMs, zone)}</p>
          <p class="muted">{[blockTitle(block), ...block.resourceNames].join(" · ")}</p>
        </div>
        <Loaded load={guests}>
          {({ bookings, isComplete }) => <Guests bookings={bookings} total={isComplete ? null : block.bookings} />}
        </Loaded>
      </div>
    </dialog>
  );
}
