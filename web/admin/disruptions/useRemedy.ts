import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import type { Result } from "../../api/client.ts";
import type { Submission } from "../../ui/useSubmit.ts";
import { refreshLiveViews } from "../desk/live.ts";
import { rememberWhole } from "../desk/remember-whole.ts";
import { offerUndo, undoingOf } from "../desk/undo/undo.ts";
import { useUndoable } from "../desk/undo/useUndoable.ts";

/** Counts what this tab has tried. A time that one guest was given must leave the other guests' suggestions. */
export const remediesTried = signal(0);

export interface Remedy {
  send: () => Promise<Result<{ booking: BookingView }>>;
  /** What was done, as a sentence. */
  say: (booking: BookingView) => string;
}

export interface Remedying extends Pick<Submission, "busy" | "problems"> {
  apply: (remedy: Remedy) => void;
}

/** One click does it, and the undo bar takes it back. `onSettled` hears of both. */
export function useRemedy(subject: string, onSettled: (isSettled: boolean) => void): Remedying {
  const chosen = useRef<Remedy | null>(null);
  const { submit, busy, problems } = useUndoable(subject, async () => {
    if (!chosen.current) return;
    const { send, say } = chosen.current;
    const result = await send();
    remediesTried.value += 1;
    refreshLiveViews();
    if (!result.ok) return result;
    const { booking } = result.data;
    await rememberWhole(booking);
    const takeBack = undoingOf(booking);
    async function undo(): Promise<Result<unknown>> {
      const undone = await takeBack();
      remediesTried.value += 1;
      if (undone.ok) onSettled(false);
      return undone;
    }
    offerUndo({ text: say(booking), undo });
    onSettled(true);
  });

  function apply(remedy: Remedy): void {
    chosen.current = remedy;
    void submit();
  }
  return { apply, busy, problems };
}
