import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { dateOfDay, isoOf } from "../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../domain/core/time/zones.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { formatDateTime, formatDayOfYear, formatTime } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { ErrorSummary } from "../../ui/Form.tsx";
import { LoadError } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { desk } from "../desk/strings.ts";
import { telling } from "../desk/undo/telling.ts";
import { nameOf } from "./Guest.tsx";
import { nearestOpenings, type Opening } from "./nearest.ts";
import { disruptionText } from "./strings.ts";
import { type Remedy, remediesTried, useRemedy } from "./useRemedy.ts";

const text = disruptionText.remedies;
const OPENINGS_A_DAY = 3;
const DAYS_A_SEARCH = 7;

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
  for (let day = firstDay; ; day++) {
    const query = { service, booking: reference, durationMinutes, attendees, date: dateOfDay(day), timezone: zone };
    const result = await api("GET /api/admin/fits", { query, signal });
    if (!result.ok) return result;
    const wish = { aroundMs: instantOf(zone, day, minute), afterMs: Date.now(), staff };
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
  say: () => text.cancelled(nameOf(booking)),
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
        const label = text.option(isSameTime ? text.sameTime : formatTime(opening.startsAtMs, zone), opening.name);
        return (
          <Button
            key={label}
            busy={busy}
            aria-label={text.moveTo(nameOf(booking), day, label)}
            onClick={() => onChoose(opening)}
          >
            {label}
          </Button>
        );
      })}
    </div>
  );
}

/** The nearest free times for a booking that cannot stay, with whom, each one click away; or its cancellation. */
export function NewTimes({ booking, zone, onSettled }: Props): JSX.Element {
  const [firstDays, setFirstDays] = useState(() => [wallTimeOf(zone, Date.parse(booking.startsAt)).day]);
  const [reached, setReached] = useState<Record<number, number>>({});
  const { apply, busy, problems } = useRemedy(onSettled);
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
        <Button
          variant="quiet"
          busy={lastDay === undefined}
          aria-label={desk.actOn(text.later, name)}
          onClick={() => setFirstDays([...firstDays, (lastDay ?? 0) + 1])}
        >
          {text.later}
        </Button>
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
