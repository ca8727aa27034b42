// Whether and when the guest and the participants hear of what staff did.

import type { Acceptance } from "./decision.ts";
import type { BookingEvent, Draft, Telling } from "./events.ts";

export type { Telling };

export const LONGEST_MAIL_DELAY_SECONDS = 300;

/** Only what differs from telling at once, so that a plain event stays as small as it was. */
export const tellingOf = ({ notify, mailDelaySeconds }: Telling): Telling => ({
  ...(notify === false && { notify }),
  ...(mailDelaySeconds && { mailDelaySeconds }),
});

/** Each event of a command records how it is to be told. */
export function withTelling(decision: Acceptance, command: Telling): Acceptance {
  const telling = tellingOf(command);
  if (Object.keys(telling).length === 0) return decision;
  const events = decision.events.map((event) => ({ ...event, data: { ...event.data, telling } }) as Draft);
  return { ...decision, events };
}

export const isSilent = ({ data }: BookingEvent): boolean => data.telling?.notify === false;

/** Until when the event's mail waits: its own time, unless staff asked for a delay. */
export const mailDueAtMsOf = ({ atMs, data }: BookingEvent): number =>
  atMs + (data.telling?.mailDelaySeconds ?? 0) * 1000;

/** Whether it is an undo that came before anyone could hear of what it takes back. */
export const isUnheardUndo = ({ atMs, data: { undo } }: BookingEvent): boolean =>
  undo !== undefined && atMs < (undo.heardAtMs ?? Number.POSITIVE_INFINITY);
