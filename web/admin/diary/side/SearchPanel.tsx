import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";
import type { Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { BookingBadge } from "../../booking/parts/BookingBadge.tsx";
import { withVisitsAsOne } from "../../booking/parts/visit.ts";
import { placeOf } from "../../booking/parts/wording.ts";
import { listAddress } from "../../booking/search/filters.ts";
import { loadListing } from "../../booking/search/load.ts";
import { PanelHeading } from "../../day-replay/PanelHeading.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { StaleNotice } from "../../desk/StaleNotice.tsx";
import { diary } from "../strings.ts";
import "../../day-replay/ChangeRow.css";
import "./SearchPanel.css";

const text = diary.matches;

interface Matches {
  /** The nearest first, in both. */
  ahead: BookingView[];
  over: BookingView[];
  isCut: boolean;
}

/** Two lists, so that a regular's past cannot crowd out their next visit. They meet at a date that is past in any zone. */
async function loadMatches(q: string, signal: AbortSignal): Promise<Result<Matches>> {
  const nowMs = Date.now();
  const yesterday = dateIn(nowMs - DAY_MS, "UTC");
  const [later, earlier] = await Promise.all([
    loadListing({ q, sort: "start", from: yesterday }, undefined, signal),
    loadListing({ q, sort: "created", to: yesterday }, undefined, signal),
  ]);
  if (!later.ok) return later;
  if (!earlier.ok) return earlier;
  const found = new Map([...earlier.data.bookings, ...later.data.bookings].map((each) => [each.reference, each]));
  const all = withVisitsAsOne([...found.values()]).sort((a, b) => Date.parse(a.startsAt) - Date.parse(b.startsAt));
  const isOver = ({ endsAt }: BookingView): boolean => Date.parse(endsAt) <= nowMs;
  return success({
    ahead: all.filter((booking) => !isOver(booking)),
    over: all.filter(isOver).reverse(),
    isCut: Boolean(later.data.nextCursor ?? earlier.data.nextCursor),
  });
}

interface Props {
  q: string;
  zone: string;
  onOpen: (reference: string, startsAtMs: number) => void;
}

interface SectionProps extends Omit<Props, "q"> {
  title: string;
  bookings: BookingView[];
}

function Section({ title, bookings, zone, onOpen }: SectionProps): JSX.Element | null {
  if (bookings.length === 0) return null;
  return (
    <div>
      <h3 class="eyebrow">{title}</h3>
      <ol class="change-list diary-matches" aria-label={title}>
        {bookings.map((booking) => (
          <li key={booking.reference}>
            <button type="button" onClick={() => onOpen(booking.reference, Date.parse(booking.startsAt))}>
              <strong>{nameOf(booking)}</strong> <BookingBadge booking={booking} />{" "}
              <span class="diary-match-line">{placeOf(booking, zone)}</span>{" "}
              <span class="diary-match-line muted">
                {[booking.serviceName, booking.phone ?? booking.email].filter(Boolean).join(" · ")}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** The bookings that a search finds, on any day. */
export function SearchPanel({ q, ...row }: Props): JSX.Element {
  const load = useLiveLoad((signal) => loadMatches(q, signal), [q]);
  return (
    <div class="stack diary-found">
      <PanelHeading title={text.title} hint={text.of(q)} />
      <StaleNotice load={load} />
      <Loaded load={load}>
        {({ ahead, over, isCut }) => (
          <>
            {ahead.length + over.length === 0 && <p role="status">{text.none}</p>}
            {isCut && <p class="muted small">{text.cut}</p>}
            <Section title={text.ahead} bookings={ahead} {...row} />
            <Section title={text.over} bookings={over} {...row} />
          </>
        )}
      </Loaded>
      <p>
        <Link href={listAddress({ q, sort: "created" })}>{diary.roll.toList}</Link>
      </p>
    </div>
  );
}
