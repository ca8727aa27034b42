import { useRef } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { recentChanges } from "../../../staff/changes.ts";
import type { Problem } from "../../../ui/useSubmit.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { rememberWhole } from "../../desk/remember-whole.ts";
import { lastAction, offerBookingUndo } from "../../desk/undo/undo.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import type { Step } from "./steps.ts";
import type { CommandResult } from "./task.ts";
import type { Visit } from "./visit.ts";
import { outcomeOf } from "./wording.ts";

/** Shows a command's result on every view, and offers to undo it. A refusal may mean that the views are behind. */
export async function conclude(
  result: CommandResult,
  describe: (booking: BookingView) => string,
): Promise<CommandResult> {
  if (result.ok) {
    const { booking } = result.data;
    await rememberWhole(booking);
    offerBookingUndo(booking, outcomeOf(booking, describe(booking)));
  }
  refreshLiveViews();
  return result;
}

const newestOf = (loaded: BookingView, known: readonly BookingView[]): BookingView =>
  known.reduce(
    (best, each) => (each.reference === best.reference && each.revision > best.revision ? each : best),
    loaded,
  );

/** A booking as this tab's commands have left it, where what was loaded has not caught up. */
export function useLatest(loaded: BookingView): BookingView {
  // Reading the signal has the component render again after each action and each undo.
  void lastAction.value;
  const latest = useRef(loaded);
  latest.current = newestOf(loaded, [latest.current, ...recentChanges()]);
  return latest.current;
}

/** The same for every part of a visit. */
export function useLatestVisit(loaded: Visit | undefined): Visit | undefined {
  const latest = useRef(loaded);
  const known = [...(latest.current?.bookings ?? []), ...recentChanges()];
  latest.current = loaded && { ...loaded, bookings: loaded.bookings.map((part) => newestOf(part, known)) };
  return latest.current;
}

interface Stepping {
  run: (step: Step, click: MouseEvent) => void;
  busy: boolean;
  problems: Problem[];
}

export function useStep(booking: BookingView): Stepping {
  const chosen = useRef<Step | undefined>(undefined);
  const { submit, busy, problems } = useUndoable(nameOf(booking), async () => {
    const step = chosen.current;
    return step && conclude(await step.send(booking), () => step.words.done);
  });

  function run(step: Step, click: MouseEvent): void {
    // The second half of a double click would land on the button that takes the first back.
    if (click.detail > 1) return;
    chosen.current = step;
    void submit();
  }
  return { run, busy, problems };
}
