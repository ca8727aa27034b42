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
import { moveVisit } from "../booking/parts/move-visit.ts";
import { asOne, partsInHand } from "../booking/parts/visit.ts";
import { bookingText } from "../booking/strings.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { desk } from "../desk/strings.ts";
import { telling } from "../desk/undo/telling.ts";
import { refundOf } from "./FollowUps.tsx";
import { nearestOpenings, type Opening } from "./nearest.ts";
import { disruptionText } from "./strings.ts";
import { type Remedy, remediesTried, useRemedy } from "./useRemedy.ts";
import { peopleIn, visitSearchFor } from "./visit-openings.ts";

const text = disruptionText.remedies;
const OPENINGS_A_DAY = 3;
const DAYS_A_SEARCH = 7;
const NOTICE_MS = 30 * MINUTE_MS;

interface Props {
  booking: BookingView;
  zone: string;
  /** `reached` is the booking, or all the services of its visit. */
  onSettled: (isSettled: boolean, reached: readonly BookingView[]) => void;
}

/** Where a search ended: at the first day with room, or after a week without. */
interface Found {
  day: number;
  openings: Opening[];
}

/** What needs a new time: a booking, or every service of its visit. */
type Movers = readonly [BookingView, ...BookingView[]];

async function search(movers: Movers, zone: string, firstDay: number, signal: AbortSignal): Promise<Result<Found>> {
  const [{ service, reference, attendees, staff, startsAt }] = movers;
  const whole = movers.length > 1 ? await visitSearchFor(movers, zone, signal) : undefined;
  if (whole?.ok === false) return whole;
  const { minute } = wallTimeOf(zone, Date.parse(startsAt));
  // A guest needs a while to come, unless they were coming by then anyway.
  const afterMs = Math.max(Date.now(), Math.min(Date.now() + NOTICE_MS, Date.parse(startsAt)));
  for (let day = firstDay; ; day++) {
    const query = { service, booking: reference, attendees, date: dateOfDay(day), timezone: zone };
    const result = await (whole?.data(query.date) ?? api("GET /api/admin/fits", { query, signal }));
    if (!result.ok) return result;
    const wish = { aroundMs: instantOf(zone, day, minute), afterMs, staff };
    const openings = nearestOpenings(result.data.fits, wish, OPENINGS_A_DAY);
    if (openings.length > 0 || day === firstDay + DAYS_A_SEARCH - 1) return success({ day, openings });
  }
}

function moveTo(movers: Movers, { startsAtMs, staff, name }: Opening, zone: string): Remedy {
  const [booking] = movers;
  const params = { reference: booking.reference };
  const body = { startsAt: isoOf(startsAtMs), staff: staff ?? undefined, offGrid: true };
  const parts = movers.map(({ reference }, index) => ({ reference, staff: peopleIn(staff)[index] }));
  return {
    send: () =>
      movers.length > 1
        ? moveVisit({ ...params, scope: "following" }, startsAtMs, parts, telling())
        : api("POST /api/admin/bookings/:reference/reschedule", { params, body: { ...body, ...telling() } }),
    say: () => text.moved(nameOf(booking), formatDateTime(startsAtMs, zone), name),
  };
}

const cancel = ([booking, ...others]: Movers): Remedy => ({
  send: () =>
    api("POST /api/admin/bookings/:reference/cancel", {
      params: { reference: booking.reference },
      body: { scope: others.length > 0 ? "following" : "one", ...telling() },
    }),
  // What is owed back on a visit is for its whole bill to say, under To do.
  say: (cancelled) => [text.cancelled(nameOf(booking)), booking.visit ? "" : refundOf(cancelled)].join(" ").trim(),
});

interface DayProps {
  movers: Movers;
  zone: string;
  firstDay: number;
  busy: boolean;
  onChoose: (opening: Opening) => void;
  onFound: (day: number) => void;
}

function Day({ movers, zone, firstDay, busy, onChoose, onFound }: DayProps): JSX.Element {
  const [booking] = movers;
  const found = useLoad((signal) => search(movers, zone, firstDay, signal), [booking.reference, firstDay]);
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

function Choices({ booking, movers, zone, onSettled }: Props & { movers: Movers }): JSX.Element {
  const isWhole = movers.length > 1;
  // An offer, or a booking that is not verified yet, cannot move.
  const canMove = booking.stage === "booked";
  const [firstDays, setFirstDays] = useState(() =>
    canMove ? [wallTimeOf(zone, Date.parse(booking.startsAt)).day] : [],
  );
  const [reached, setReached] = useState<Record<number, number>>({});
  const dealtWith = useRef(movers);
  const { apply, busy, problems } = useRemedy(nameOf(booking), (isSettled) => onSettled(isSettled, dealtWith.current));
  function applyTo(parts: Movers, remedyFor: (parts: Movers) => Remedy): void {
    if (busy) return;
    dealtWith.current = parts;
    apply(remedyFor(parts));
  }
  const lastDay = reached[firstDays.at(-1) ?? 0];
  const name = nameOf(booking);
  const { steps } = bookingText;
  const cancelLabel = booking.visit ? steps.cancelPart(booking.serviceName).label : text.cancel;
  return (
    <div class="new-times">
      <ErrorSummary problems={problems} />
      {booking.visit && <p class="small">{isWhole ? text.wholeVisit(asOne(movers).serviceName) : text.partAlone}</p>}
      {firstDays.map((firstDay) => (
        <Day
          key={firstDay}
          {...{ movers, zone, firstDay, busy }}
          onChoose={(opening) => applyTo(movers, (parts) => moveTo(parts, opening, zone))}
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
          aria-label={desk.actOn(cancelLabel, name)}
          onClick={() => applyTo([booking], cancel)}
        >
          {cancelLabel}
        </Button>
        {isWhole && (
          <Button
            variant="quiet"
            busy={busy}
            aria-label={desk.actOn(steps.cancelVisit.label, name)}
            onClick={() => applyTo(movers, cancel)}
          >
            {steps.cancelVisit.label}
          </Button>
        )}
      </div>
    </div>
  );
}

/** A visit moves as a whole, unless the guest has begun it. */
function moversOf(booking: BookingView, bookings: BookingView[]): Movers {
  const [first, ...others] = partsInHand({ booking, visit: { bookings } });
  const hasBegun = first?.checkedInAt && Date.parse(first.startsAt) <= Date.now();
  return first && !hasBegun ? [first, ...others] : [booking];
}

/** The nearest free times for a booking that cannot stay, with whom, each one click away; or its cancellation. */
export function NewTimes(props: Props): JSX.Element {
  const { booking } = props;
  const params = { reference: booking.reference };
  const visit = useLoad(
    (signal) => booking.visit && api("GET /api/admin/bookings/:reference/visit", { params, signal }),
    [booking.reference],
  );
  if (visit.failure) return <LoadError detail={visit.failure.detail} onRetry={visit.reload} />;
  if (booking.visit && !visit.data) return <p class="new-times-wait muted small">{text.looking}</p>;
  return <Choices {...props} movers={moversOf(booking, visit.data?.bookings ?? [])} />;
}
