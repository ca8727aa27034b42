import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../domain/api/views.ts";
import { checkIn as words } from "../../strings/admin-check-in.ts";
import { common } from "../../strings/common.ts";
import { formatTime, localZone, zoneCity } from "../../strings/format.ts";
import { scanner } from "../../strings/scanner.ts";
import { Button } from "../../ui/Button.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { checkInAtDesk, guestOf, loadArrivals } from "./desk.ts";

function ArrivalRow({ listed }: { listed: BookingView }): JSX.Element {
  // The list may be a moment behind the answer to a press.
  const [answered, setAnswered] = useState(listed);
  const booking = answered.revision > listed.revision ? answered : listed;
  const { submit, busy, problems } = useSubmit(async () => {
    const result = await checkInAtDesk(booking.reference);
    if (result.ok) setAnswered(result.data.booking);
    return result;
  });
  const zone = booking.serviceTimezone;
  const facts = [
    booking.serviceName,
    booking.staffName,
    booking.attendees > 1 && common.people(booking.attendees),
    booking.checkInBy && words.dueBy(formatTime(booking.checkInBy, zone)),
  ];
  return (
    <li>
      <div>
        <strong>{formatTime(booking.startsAt, zone)}</strong>
        {zone !== localZone && <p class="muted small">{zoneCity(zone)}</p>}
      </div>
      <div>
        <Link href={`/admin/bookings/${booking.reference}`}>{guestOf(booking)}</Link>
        <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
        {problems[0] && <Notice tone="danger">{problems[0].message}</Notice>}
      </div>
      <div aria-live="polite">
        {booking.checkedInAt ? (
          <span class="check-in-arrived">
            <Icon name="check" /> {words.arrivedAt(formatTime(booking.checkedInAt, zone))}
          </span>
        ) : (
          <Button busy={busy} aria-label={words.checkInNamed(guestOf(booking))} onClick={submit}>
            {scanner.submit}
          </Button>
        )}
      </div>
    </li>
  );
}

export function Arrivals(): JSX.Element {
  const [pages, setPages] = useState(1);
  const load = useLiveLoad((signal) => loadArrivals(pages, signal), [pages]);
  return (
    <section class="stack">
      <h2>{words.today}</h2>
      <StaleNotice load={load} />
      <Loaded load={load}>
        {({ bookings, nextCursor }) =>
          bookings.length === 0 ? (
            <Empty>{words.empty}</Empty>
          ) : (
            <>
              {!nextCursor && (
                <p class="muted">{words.count(bookings.filter((each) => each.checkedInAt).length, bookings.length)}</p>
              )}
              <ul class="check-in-arrivals card" aria-label={words.today}>
                {bookings.map((booking) => (
                  <ArrivalRow key={booking.reference} listed={booking} />
                ))}
              </ul>
              {nextCursor && <Button onClick={() => setPages(pages + 1)}>{words.more}</Button>}
            </>
          )
        }
      </Loaded>
    </section>
  );
}
