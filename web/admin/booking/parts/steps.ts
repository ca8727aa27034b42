// What is done to a booking in one click, without a question, since it can be undone.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { telling } from "../../desk/undo/telling.ts";
import { bookingText } from "../strings.ts";
import { hasArrived, isBooked, isRequest, mayBeNoShow, mayCheckIn, wasCalledOff } from "./conditions.ts";
import type { CommandResult } from "./task.ts";

export interface Step {
  words: { label: string; done: string };
  isOffered: (booking: BookingView) => boolean;
  send: (booking: BookingView) => Promise<CommandResult>;
}

type Command = "check-in" | "undo-check-in" | "no-show" | "reinstate" | "confirm" | "reject" | "cancel";

/** `scope` is how far it reaches in a visit. */
const stepOf = (words: Step["words"], command: Command, isOffered: Step["isOffered"], scope: Scope = "all"): Step => ({
  words,
  isOffered,
  send: (booking) =>
    api(`POST /api/admin/bookings/:reference/${command}`, {
      params: { reference: booking.reference },
      body: { ...(booking.visit && { scope }), ...telling() },
    }),
});

const { steps } = bookingText;

/** A request is declined instead, and for a guest who is here it would be a slip. */
const mayCancel = (booking: BookingView): boolean => isBooked(booking) && !isRequest(booking) && !booking.checkedInAt;

export const ARRIVE = stepOf(steps.checkIn, "check-in", (booking) => mayCheckIn(booking, Date.now()));
export const UNDO_CHECK_IN = stepOf(steps.undoCheckIn, "undo-check-in", hasArrived);
export const NO_SHOW = stepOf(steps.noShow, "no-show", (booking) => mayBeNoShow(booking, Date.now()));
export const UNDO_NO_SHOW = stepOf(steps.undoNoShow, "reinstate", ({ isNoShow, isHistory }) => isNoShow && !isHistory);
export const REINSTATE = stepOf(steps.reinstate, "reinstate", wasCalledOff);
export const APPROVE = stepOf(steps.confirm, "confirm", isRequest);
export const DECLINE = stepOf(steps.reject, "reject", isRequest);
export const CALL_OFF = stepOf(
  steps.cancel,
  "cancel",
  (booking) => mayCancel(booking) && !booking.series && !booking.visit,
);
/** From its first part in hand on, so that what was done on an earlier day stands. */
export const CALL_OFF_VISIT = stepOf(
  steps.cancelVisit,
  "cancel",
  (booking) => mayCancel(booking) && booking.visit !== null,
  "following",
);
export const CALL_OFF_DATE = stepOf(
  steps.cancelDate,
  "cancel",
  (booking) => mayCancel(booking) && booking.series !== null,
);

/** For one service of a visit. A guest who is here may well leave one out. */
export const dropStepOf = ({ serviceName }: BookingView): Step =>
  stepOf(steps.cancelPart(serviceName), "cancel", isBooked, "one");
export const restoreStepOf = ({ serviceName }: BookingView): Step =>
  stepOf(
    steps.reinstatePart(serviceName),
    "reinstate",
    (part) => wasCalledOff(part) || UNDO_NO_SHOW.isOffered(part),
    "one",
  );
