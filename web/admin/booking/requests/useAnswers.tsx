import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { admin } from "../../../staff/strings.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { Done, type News } from "../../parts/Done.tsx";
import { loadRecord } from "../parts/load-record.ts";
import type { Action, ActionProps, CommandResult } from "../parts/task.ts";
import { wholeOf } from "../parts/visit.ts";
import { statusOf } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";

export type Ask = (action: Action, booking: BookingView) => void;

/** Acting on the rows of a list. `answers` is the open dialog and the last outcome, to be put above the list. */
export function useAnswers(): { ask: Ask; answers: JSX.Element } {
  const [open, setOpen] = useState<{ action: Action; record: ActionProps["record"] }>();
  const [outcome, setOutcome] = useState<News>();

  function conclude(booking: BookingView, tone: News["tone"], message: string): void {
    rememberChange(booking);
    refreshLiveViews();
    setOpen(undefined);
    setOutcome({ tone, text: bookingText.outcome(booking.name ?? admin.nameless, message) });
  }

  /** The list may lag, so the question is put about the booking as the ledger has it now. */
  async function ask(action: Action, { reference }: BookingView): Promise<void> {
    const result = await loadRecord(reference);
    if (!result.ok) return setOutcome({ tone: "warn", text: result.detail });
    const booking = wholeOf(result.data);
    if (action.isOffered(booking, result.data.service)) setOpen({ action, record: result.data });
    else conclude(booking, "warn", bookingText.answeredAlready(statusOf(booking)));
  }

  function settle({ words }: Action, result: CommandResult): CommandResult {
    if (result.ok) conclude(result.data.booking, "good", words.done);
    else refreshLiveViews();
    return result;
  }

  const answers = (
    <>
      <Done news={outcome} />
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
