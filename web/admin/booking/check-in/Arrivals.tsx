import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { formatTime, formatTimeRange, localZone, zoneCity } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { scanner } from "../../../ui/check-in/strings.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { Part } from "../../desk/Part.tsx";
import { StaleNotice } from "../../desk/StaleNotice.tsx";
import { BookingRow, BookingRows } from "../parts/BookingRows.tsx";
import { withVisitsAsOne } from "../parts/visit.ts";
import { checkInAtDesk, guestOf, loadArrivals } from "./desk.ts";
import { checkIn as words } from "./strings.ts";
import "./Arrivals.css";

function ArrivalRow({ listed }: { listed: BookingView }): JSX.Element {
  // The list may be a moment behind the answer to a press.
  const [answered, setAnswered] = useState(listed);
  const booking =
    answered.revision > listed.revision
      ? { ...listed, checkedInAt: answered.checkedInAt, checkInBy: answered.checkInBy }
      : listed;
  const { submit, busy, problems } = useSubmit(async () => {
    const result = await checkInAtDesk(booking.reference);
    if (result.ok) setAnswered(result.data.booking);
    return result;
  });
  const zone = booking.serviceTimezone;
  const when = (
    <>
      <strong>{formatTimeRange(booking.startsAt, booking.endsAt, zone)}</strong>
      {zone !== localZone && <p class="muted small">{zoneCity(zone)}</p>}
    </>
  );
  const remarks = (
    <>
      {booking.checkInBy && <p class="small">{words.dueBy(formatTime(booking.checkInBy, zone))}</p>}
      {problems[0] && <Notice tone="danger">{problems[0].message}</Notice>}
    </>
  );
  return (
    <BookingRow booking={booking} when={when} remarks={remarks}>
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
    </BookingRow>
  );
}

export function Arrivals(): JSX.Element {
  const [pages, setPages] = useState(1);
  const load = useLiveLoad((signal) => loadArrivals(pages, signal), [pages]);
  const { bookings: listed = [], nextCursor } = load.data ?? {};
  const bookings = withVisitsAsOne(listed);
  const arrived = bookings.filter(({ checkedInAt }) => checkedInAt).length;
  const count = bookings.length > 0 && !nextCursor ? words.count(arrived, bookings.length) : undefined;
  return (
    <Part title={words.today} hint={count}>
      <StaleNotice load={load} />
      <Loaded load={load}>
        {() => (
          <BookingRows none={words.empty}>
            {bookings.map((booking) => (
              <ArrivalRow key={booking.reference} listed={booking} />
            ))}
          </BookingRows>
        )}
      </Loaded>
      {nextCursor && <Button onClick={() => setPages(pages + 1)}>{words.more}</Button>}
    </Part>
  );
}
