import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { dateOfDay, isoOf, MINUTE_MS } from "../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../domain/core/time/zones.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { formatDateTime, formatDayOfYear, formatTime } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { ErrorSummary } from "../../ui/Form.tsx";
import { LoadError } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { desk } from "../desk/strings.ts";
import { telling } from "../desk/undo/telling.ts";
import { refundOf } from "./FollowUps.tsx";
import { nearestOpenings, type Opening } from "./nearest.ts";
import { disruptionText } from "./strings.ts";
import { type Remedy, remediesTried, useRemedy } from "./useRemedy.ts";

const text = disruptionText.remedies;
const OPENINGS_A_DAY = 3;
const DAYS_A_SEARCH = 7;
const NOTICE_MS = 30 * MINUTE_MS;

interface Props {
  booking: BookingView;
  zone: string;
  onSettled: (isSettled: boolean) => void;
}

/** Where a search ended: at the first day with room, or after a week without. */
interface Found {
  day: number;
  openings: Opening[];
}

async function search(
  booking: BookingView,
  zone: string,
  firstDay: number,
  signal: AbortSignal,
): Promise<Result<Found>> {
  const { service, reference, durationMinutes, attendees, staff } = booking;
  const { minute } = wallTimeOf(zone, Date.parse(booking.startsAt));
  // A guest needs a while to come, unless they were coming by then anyway.
  const afterMs = Math.max(Date.now(), Math.min(Date.now() + NOTICE_MS, Date.parse(booking.startsAt)));
  for (let day = firstDay; ; day++) {
    const query = { service, booking: reference, durationMinutes, attendees, date: dateOfDay(day), timezone: zone };
    const result = await api("GET /api/admin/fits", { query, signal });
    if (!result.ok) return result;
    const wish = { aroundMs: instantOf(zone, day, minute), afterMs, staff };
    const openings = nearestOpenings(result.data.fits, wish, OPENINGS_A_DAY);
    if (openings.length > 0 || day === firstDay + DAYS_A_SEARCH - 1) return success({ day, openings });
  }
}

function moveTo(booking: BookingView, { startsAtMs, staff }: Opening, zone: string): Remedy {
  const params = { reference: booking.reference };
  const body = { startsAt: isoOf(startsAtMs), staff: staff ?? undefined, offGrid: true };
  return {
    send: () => api("POST /api/admin/bookings/:reference/reschedule", { params, body: { ...body, ...telling() } }),
    say: ({ startsAt, staffName }) => text.moved(nameOf(booking), formatDateTime(startsAt, zone), staffName),
  };
}

const cancel = (booking: BookingView): Remedy => ({
  send: () =>
    api("POST /api/admin/bookings/:reference/cancel", { params: { reference: booking.reference }, body: telling() }),
  say: (cancelled) => [text.cancelled(nameOf(booking)), refundOf(cancelled)].join(" ").trim(),
});

interface DayProps extends Omit<Props, "onSettled"> {
  firstDay: number;
  busy: boolean;
  onChoose: (opening: Opening) => void;
  onFound: (day: number) => void;
}

function Day({ booking, zone, firstDay, busy, onChoose, onFound }: DayProps): JSX.Element {
  const found = useLoad((signal) => search(booking, zone, firstDay, signal), [booking.reference, firstDay]);
  const seen = useRef(remediesTried.peek());
  useEffect(() => {
    if (seen.current !== remediesTried.peek()) void found.refresh();
  }, [remediesTried.value]);
  useEffect(() => found.data && onFound(found.data.day), [found.data?.day]);

  if (found.failure) return <LoadError detail={found.failure.detail} onRetry={found.reload} />;
  if (!found.data) return <p class="new-times-wait muted small">{text.looking}</p>;
  const day = formatDayOfYear(dateOfDay(found.data.day));
  if (found.data.openings.length === 0) return <p class="muted small">{text.none(day)}</p>;
  return (
    <div class="new-times-day">
      <p class="small">{day}</p>
      {found.data.openings.map((opening) => {
        const isSameTime = opening.startsAtMs === Date.parse(booking.startsAt);
        const time = isSameTime ? text.sameTime : formatTime(opening.startsAtMs, zone);
        return (
          <Button
            key={opening.startsAtMs}
            busy={busy}
            aria-label={text.moveTo(nameOf(booking), day, `${time} ${opening.name ?? ""}`.trim())}
            onClick={() => onChoose(opening)}
          >
            {time} <span>{opening.name}</span>
          </Button>
        );
      })}
    </div>
  );
}

/** The nearest free times for a booking that cannot stay, with whom, each one click away; or its cancellation. */
export function NewTimes({ booking, zone, onSettled }: Props): JSX.Element {
  // An offer, or a booking that is not verified yet, cannot move.
  const canMove = booking.stage === "booked";
  const [firstDays, setFirstDays] = useState(() =>
    canMove ? [wallTimeOf(zone, Date.parse(booking.startsAt)).day] : [],
  );
  const [reached, setReached] = useState<Record<number, number>>({});
  const { apply, busy, problems } = useRemedy(nameOf(booking), onSettled);
  const lastDay = reached[firstDays.at(-1) ?? 0];
  const name = nameOf(booking);
  return (
    <div class="new-times">
      <ErrorSummary problems={problems} />
      {firstDays.map((firstDay) => (
        <Day
          key={firstDay}
          {...{ booking, zone, firstDay, busy }}
          onChoose={(opening) => apply(moveTo(booking, opening, zone))}
          onFound={(day) => setReached((before) => ({ ...before, [firstDay]: day }))}
        />
      ))}
      <div class="new-times-more">
        {canMove && (
          <Button
            variant="quiet"
            busy={lastDay === undefined}
            aria-label={desk.actOn(text.later, name)}
            onClick={() => setFirstDays([...firstDays, (lastDay ?? 0) + 1])}
          >
            {text.later}
          </Button>
        )}
        <Button
          variant="quiet"
          busy={busy}
          aria-label={desk.actOn(text.cancel, name)}
          onClick={() => apply(cancel(booking))}
        >
          {text.cancel}
        </Button>
      </div>
    </div>
  );
}
