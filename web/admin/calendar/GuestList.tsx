import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Block } from "../../../domain/api/calendar.ts";
import type { BookingView } from "../../../domain/api/views.ts";
import { isoOf } from "../../../domain/schedule/days.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { calendar as text } from "../../strings/admin-calendar.ts";
import { common } from "../../strings/common.ts";
import { dateIn, formatWhen } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { bookingAddress } from "../desk/address.ts";
import { BookingBadge } from "../desk/booking/BookingBadge.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { listAddress } from "../desk/search/filters.ts";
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
