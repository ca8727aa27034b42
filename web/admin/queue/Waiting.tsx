import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../domain/api/views.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { bookingText } from "../../strings/admin-booking.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { queue as text } from "../../strings/admin-queue.ts";
import { common } from "../../strings/common.ts";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { ACTIONS, type Action } from "../booking/actions/actions.ts";
import type { CommandResult } from "../booking/actions/props.ts";
import type { BookingRecord } from "../booking/record.ts";
import { rememberChange } from "../bookings/changes.ts";
import { type Filters, listAddress } from "../bookings/filters.ts";
import { loadListing } from "../bookings/load.ts";
import { refreshLiveViews, useLive } from "../calendar/live.ts";
import { RequestRow } from "./RequestRow.tsx";

const PENDING: Filters = { status: "pending", sort: "start" };
const ANSWERS = ACTIONS.filter(({ words }) => words === bookingText.confirm || words === bookingText.reject);

interface Outcome {
  tone: "good" | "warn" | "danger";
  message: string;
}

export function Waiting(): JSX.Element {
  const listing = useLive((signal) => loadListing(PENDING, undefined, signal), []);
  const [open, setOpen] = useState<{ action: Action; record: BookingRecord }>();
  const [outcome, setOutcome] = useState<Outcome>();
  const notice = useRef<HTMLDivElement>(null);
  // The button that had the focus goes with its row.
  useEffect(() => notice.current?.focus(), [outcome]);

  function conclude(booking: BookingView, tone: Outcome["tone"], message: string): void {
    rememberChange(booking);
    refreshLiveViews();
    setOpen(undefined);
    setOutcome({ tone, message: text.outcome(booking.name ?? admin.nameless, message) });
  }

  /** The list may lag, so the question is put about the booking as the ledger has it now. */
  async function ask(action: Action, { reference }: BookingView): Promise<void> {
    const result = await api("GET /api/admin/bookings/:reference", { params: { reference } });
    if (!result.ok) return setOutcome({ tone: "danger", message: result.detail });
    const { booking } = result.data;
    if (action.isOffered(booking, result.data.service)) setOpen({ action, record: result.data });
    else conclude(booking, "warn", text.answeredAlready(common.statuses[booking.status]));
  }

  function settle({ words }: Action, result: CommandResult): CommandResult {
    if (result.ok) conclude(result.data.booking, "good", words.done);
    else refreshLiveViews();
    return result;
  }

  return (
    <>
      {outcome && (
        <div ref={notice} class="queue-outcome" tabIndex={-1}>
          <Notice tone={outcome.tone}>{outcome.message}</Notice>
        </div>
      )}
      {listing.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <div class="queue-list">
        <Loaded load={listing}>
          {({ bookings }) =>
            bookings.length === 0 ? (
              <Empty>{text.noneWaiting}</Empty>
            ) : (
              <ul class="plain-list">
                {bookings.map((booking) => (
                  <RequestRow key={booking.reference} booking={booking} actions={ANSWERS} onAct={ask} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </div>
      {listing.data?.nextCursor && (
        <p class="small">
          {text.more(listing.data.bookings.length)} <Link href={listAddress(PENDING)}>{text.all}</Link>
        </p>
      )}
      {open && (
        <open.action.Dialog
          record={open.record}
          settle={(result) => settle(open.action, result)}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}
