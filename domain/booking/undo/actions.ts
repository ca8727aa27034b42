// A trail read as what staff did: which events one action made, and whether it is still the last word.

import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { MINUTE_MS } from "../../core/time/days.ts";
import type { BookingEvent, EventOf } from "../state/events.ts";
import { isSilent, isUnheardUndo, mailDueAtMsOf } from "../state/telling.ts";
import type { EventType } from "../state/vocabulary.ts";

/** An undo puts the terms back as they were, which is fair only while the guest cannot have relied on the change. */
export const UNDO_MINUTES = 10;

const UNDOABLE = [
  "created",
  "rescheduled",
  "assigned",
  "confirmed",
  "rejected",
  "cancelled",
  "expired",
  "reinstated",
  "checked_in",
  "check_in_undone",
  "paid",
  "adjusted",
  "messaged",
] as const satisfies EventType[];

type Undoable = EventOf<(typeof UNDOABLE)[number]>;

/** What one command of staff's appended to one trail. */
export interface Action {
  /** The event that says what was done. */
  event: Undoable;
  from: number;
  to: number;
}

const isUndoable = (event: BookingEvent): event is Undoable => UNDOABLE.some((type) => type === event.type);

/** Neither changes the booking, nor says anything new of it to anyone. */
const isAside = ({ type, data }: BookingEvent): boolean =>
  "notice" in data || type === "note_added" || type === "availability_checked";

/** The sequence of the last event that made the booking: its check, and its confirmation, come with it. */
function openingEndOf([created, , confirmed]: readonly BookingEvent[]): number {
  if (created?.type === "created" && created.data.status === "waitlisted") return 1;
  return confirmed?.type === "confirmed" && confirmed.actor.type === "system" ? 3 : 2;
}

function actionEndingAt(trail: readonly BookingEvent[], to: number): Action | null {
  const isOpening = to === openingEndOf(trail);
  const event = trail[isOpening ? 0 : to - 1];
  if (!event || !isUndoable(event) || event.actor.type !== "staff" || event.data.undo) return null;
  if (event.type === "created")
    return isOpening && event.data.source === "desk" && !event.data.history ? { event, from: 1, to } : null;
  return { event, from: event.type === "confirmed" && event.data.isVerified ? to - 1 : to, to };
}

const isTakenBack = (trail: readonly BookingEvent[], sequence: number): boolean =>
  trail.some(({ data: { undo } }) => undo && undo.from <= sequence && sequence <= undo.to);

/** The events that still count: an action and its undo cancel out. */
export const standing = (trail: readonly BookingEvent[]): BookingEvent[] =>
  trail.filter((event) => !isAside(event) && !event.data.undo && !isTakenBack(trail, event.sequence));

/** The action that ended at a revision, if it can still be taken back. */
export function undoableAt(trail: readonly BookingEvent[], revision: number, nowMs: number): Action | Refusal {
  if (revision > trail.length)
    return refuse("invalid_input", "no_such_event", { values: { limit: trail.length }, field: "revision" });
  const action = actionEndingAt(trail, revision);
  if (!action) return refuse("invalid_transition", "not_undoable", { field: "revision" });
  if (isTakenBack(trail, revision)) return refuse("invalid_transition", "already_undone");
  if (action.event.type === "messaged" && nowMs >= mailDueAtMsOf(action.event))
    return refuse("invalid_transition", "message_gone");
  // The offer that follows a place in line ends with it.
  const isInTheWay = ({ sequence, type }: BookingEvent): boolean => sequence > revision && type !== "offered";
  const isInLine = action.event.type === "created" || action.event.type === "reinstated";
  if (standing(trail).some((event) => (isInLine ? isInTheWay(event) : event.sequence > revision)))
    return refuse("invalid_transition", "changed_since");
  return nowMs - action.event.atMs > UNDO_MINUTES * MINUTE_MS
    ? refuse("invalid_transition", "too_late_to_undo", { values: { minutes: UNDO_MINUTES } })
    : action;
}

/** The revision at which the command that made an action ended in the trail of another date of the series. */
export function sameActionIn(trail: readonly BookingEvent[], { event }: Action): number | null {
  const twin = trail.findLast(
    ({ type, atMs, actor, data }) =>
      type === event.type && atMs === event.atMs && actor.type === "staff" && actor.id === event.actor.id && !data.undo,
  );
  if (!twin) return null;
  return twin.type === "created" ? openingEndOf(trail) : twin.sequence;
}

/** The latest action, if it can still be taken back. */
export function lastUndoable(trail: readonly BookingEvent[], nowMs: number): Action | null {
  const action = undoableAt(trail, standing(trail).at(-1)?.sequence ?? 0, nowMs);
  return isRefusal(action) ? null : action;
}

const isReminder = (event: BookingEvent): boolean =>
  event.type === "notification_sent" && event.data.notice === "booking_reminder";

const UNMAILED: readonly EventType[] = ["paid", "payment_voided", "checked_in", "check_in_undone"];

/**
 * From when the guest may have heard of the action, or of anything since, which showed them the booking as the action
 * left it, as a reminder does. Undefined if they never will.
 */
export function heardAtMsOf(trail: readonly BookingEvent[], { from }: Pick<Action, "from">): number | undefined {
  const isRecalled = (event: BookingEvent): boolean =>
    trail.some(
      ({ atMs, data: { undo } }) =>
        undo && undo.from <= event.sequence && event.sequence <= undo.to && atMs < mailDueAtMsOf(event),
    );
  const told = trail
    .slice(from - 1)
    .filter((event) => isReminder(event) || !(isAside(event) || UNMAILED.includes(event.type)))
    .filter((event) => !isSilent(event) && !isUnheardUndo(event) && !isRecalled(event));
  return told.length > 0 ? Math.min(...told.map(mailDueAtMsOf)) : undefined;
}
