import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";

/** A past visit that was imported is only a record. */
export const isBooked = ({ status, isHistory }: BookingView): boolean =>
  (status === "pending" || status === "confirmed") && !isHistory;

export const isPastVisit = ({ status, isHistory }: BookingView): boolean => status === "confirmed" && isHistory;

export const isRequest = ({ status, isInvitation }: BookingView): boolean => status === "pending" && !isInvitation;

export const isHold = ({ status, stage }: BookingView): boolean => status === "held" && stage === "draft";

export const isOffer = ({ status, stage }: BookingView): boolean => status === "held" && stage === "line";

export const isInLine = ({ status, stage }: BookingView): boolean => isLive(status) && stage === "line";

export const isOpenInvitation = ({ status, isInvitation }: BookingView): boolean =>
  status === "pending" && isInvitation;

/** The desk may check a guest in from a day before the start until a day after the end. */
export const mayCheckIn = ({ status, checkedInAt, startsAt, endsAt }: BookingView, nowMs: number): boolean =>
  status === "confirmed" &&
  !checkedInAt &&
  nowMs >= Date.parse(startsAt) - DAY_MS &&
  nowMs < Date.parse(endsAt) + DAY_MS;

/** The party's size once one more is named. The guest takes a place, and those who declined take none. */
export const partyWithOneMore = ({ attendees, participants }: BookingView): number =>
  Math.max(attendees, participants.filter(({ status }) => status !== "declined").length + 2);

export const hasArrived = ({ status, checkedInAt, isHistory }: BookingView): boolean =>
  status === "confirmed" && checkedInAt !== null && !isHistory;

export const mayBeNoShow = ({ status, checkedInAt, startsAt, isHistory }: BookingView, nowMs: number): boolean =>
  status === "confirmed" && !checkedInAt && !isHistory && nowMs >= Date.parse(startsAt);

/** It was a booking or a request, and not a hold or a place in line. */
export const wasCalledOff = ({ status, stage, isHistory, name }: BookingView): boolean =>
  (status === "cancelled" || status === "rejected") && stage === "booked" && !isHistory && name !== null;
