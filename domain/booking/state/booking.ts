import { homeOf } from "../../core/reference.ts";
import { DAY_MS } from "../../core/time/days.ts";
import type { Contact, Created, Participant } from "./events.ts";
import { isLive, type Stage, type Status } from "./vocabulary.ts";

export interface Booking extends Omit<Created, "needsConfirmation" | "status" | "expiresAtMs" | "verifyByMs"> {
  reference: string;
  /** Set in a visit, and once its service has changed. Read it through `serviceIdOf`. */
  serviceId?: number;
  status: Status;
  stage: Stage;
  /** When its hold, its offer or the time to verify it lapses. */
  expiresAtMs: number | null;
  /** Null once erased. */
  contact: Contact | null;
  /** The sequence of its latest event. */
  revision: number;
  createdAtMs: number;
  updatedAtMs: number;
  cancelledAtMs: number | null;
  /** The cancellation fee that no move or edit can take away. */
  feeFloorMinor?: number;
  /** Coming costs no less than that either. */
  owesFloor?: boolean;
  /** The fee that its ending cost. */
  feeMinor?: number | undefined;
  /** Payments less refunds. */
  paidMinor?: number;
  refundedMinor?: number;
  tipsMinor?: number;
  /** Staff's discounts and surcharges, in order. Those made to the price fall with it when the booking is called off. */
  adjustmentsMinor?: number[] | undefined;
  /** By the same index, the further part of each that came off `feeFloorMinor`. */
  waiversMinor?: number[] | undefined;
  /** How often its manage link was replaced. */
  linkGeneration?: number;
  /** Which of its series' guests has it, once it has been handed on. The first is 0. */
  guestNumber?: number;
  participants?: Participant[];
  /** How many participants were ever invited. */
  invitations?: number;
  movedAtMs?: number;
  /**
   * The moves that staff made since the guest last chose a time: from which start, and when. Getting a plan's cover back
   * counts as one, from no start, and so does reinstating what staff had ended (`wasEnded`).
   */
  staffMoves?: { startsAtMs: number | null; atMs: number; wasEnded?: boolean }[] | undefined;
  /** It lost its plan's cover since the guest last chose a time, so the guest never agreed to these terms. */
  mayCancelFree?: boolean | undefined;
  /** Staff confirmed it when its present time had begun. */
  isConfirmedLate?: boolean | undefined;
  /** It expired as a request or an invitation, so it is no no-show. */
  isUnanswered?: boolean | undefined;
  /** Nor is it one where it was the business that kept the guest away. */
  isExcused?: boolean | undefined;
  /** Its subscription does not cover its time at present. */
  isCreditWithdrawn?: boolean | undefined;
  checkedInAtMs?: number | undefined;
  /** Staff took back a no-show or a check-in after its time, so only they can make it a no-show until it moves. */
  isCheckInWaived?: boolean | undefined;
  reinstatedAtMs?: number;
  /** It was made by a slip, and is cancelled because that was undone. */
  isUndone?: boolean | undefined;
  /** It was moved when it was too late for its credit to go back, and that stands. */
  isCreditDue?: boolean;
  /** The minutes that no shortening can win back. */
  creditMinutes?: number;
  /** It ended too late for its credit to go back. */
  isCreditLost?: boolean | undefined;
  /** Staff have given back the credit that its ending lost. */
  isCreditReturned?: boolean | undefined;
}

/** The reference names the service that it was made for, which it may have left since. */
export const serviceIdOf = ({ serviceId, reference }: Booking): number => serviceId ?? homeOf(reference).serviceId;

/** Whether it is live and not yet over. */
export const isAhead = ({ status, place }: Booking, atMs: number): boolean => isLive(status) && atMs < place.endsAtMs;

/** Whether its guest is here and it has begun, so that no other time is of use to them. */
export const isUnderWay = ({ checkedInAtMs, place }: Booking, atMs: number): boolean =>
  checkedInAtMs !== undefined && place.startsAtMs <= atMs && atMs < place.endsAtMs;

/** An answer after the start is none for a guest who is not there. */
export const lacksAnswer = ({ status, isConfirmedLate = false }: Booking): boolean =>
  status === "pending" || isConfirmedLate;

export const isNoShow = (booking: Pick<Booking, "status" | "stage" | "isUnanswered" | "isExcused">): boolean =>
  booking.status === "expired" && booking.stage === "booked" && !booking.isUnanswered && !booking.isExcused;

/** Whether it was cancelled late or missed, and still counts against its plan's quota. */
export const hasLostCredit = (booking: Booking): boolean =>
  Boolean(booking.credit?.quota) &&
  (isNoShow(booking) || booking.isCreditLost === true) &&
  !booking.isCreditWithdrawn &&
  !booking.isCreditReturned;

/** Whether a guest comes once for both parts of their visit. */
export const isAlongside = ({ place }: Booking, other: Booking): boolean =>
  Math.abs(place.startsAtMs - other.place.startsAtMs) < DAY_MS / 2;
