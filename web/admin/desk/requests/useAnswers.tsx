import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/api/views.ts";
import { api } from "../../../api/client.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { admin } from "../../../strings/admin.ts";
import { queue as text } from "../../../strings/admin-queue.ts";
import { common } from "../../../strings/common.ts";
import { Notice } from "../../../ui/states.tsx";
import type { Action } from "../../booking/actions/actions.ts";
import type { BookingRecord } from "../../booking/record.ts";
import type { CommandResult } from "../booking/task.ts";
import { refreshLiveViews } from "../live.ts";

interface Outcome {
  tone: "good" | "warn" | "danger";
  message: string;
}

export type Ask = (action: Action, booking: BookingView) => void;

/** Acting on the rows of a list. `answers` is the open dialog and the last outcome, to be put above the list. */
export function useAnswers(): { ask: Ask; answers: JSX.Element } {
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

  const answers = (
    <>
      {outcome && (
        <div ref={notice} class="queue-outcome" tabIndex={-1}>
          <Notice tone={outcome.tone}>{outcome.message}</Notice>
        </div>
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
  return { ask, answers };
}
