import { type ReadonlySignal, signal } from "@preact/signals";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { MAIL_DELAY_SECONDS, SILENCE_MINUTES } from "./timing.ts";

const told = signal(true);
let silence: ReturnType<typeof setTimeout> | undefined;

/** Whether guests hear of what is done in this tab. */
export const areGuestsTold: ReadonlySignal<boolean> = told;

export function tellGuests(areTold: boolean): void {
  told.value = areTold;
  clearTimeout(silence);
  if (!areTold) silence = setTimeout(() => tellGuests(true), SILENCE_MINUTES * MINUTE_MS);
}

/** For the body of any command that can be undone. */
export function telling(): { notify: boolean; mailDelaySeconds: number } {
  const notify = told.peek();
  // Each action starts the silence afresh.
  tellGuests(notify);
  return { notify, mailDelaySeconds: MAIL_DELAY_SECONDS };
}

/** For a command that was confirmed in a dialog, and has no undo to wait for. */
export const tellingAtOnce = (): { notify: boolean } => ({ notify: telling().notify });
