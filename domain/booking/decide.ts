import { isRefusal } from "../core/refusal.ts";
import { type Cover, cover, type Reassign, reassign } from "./lifecycle/assign.ts";
import { type Book, book } from "./lifecycle/book.ts";
import { type Confirm, cancel, confirm, type End, reject } from "./lifecycle/change.ts";
import { type CheckIn, checkIn, undoCheckIn } from "./lifecycle/check-in.ts";
import { IS_HISTORY, reassignHistory } from "./lifecycle/history.ts";
import { type WriteMessage, writeMessage } from "./lifecycle/message.ts";
import { type Move, move } from "./lifecycle/move.ts";
import { type MarkNoShow, markNoShow } from "./lifecycle/no-show.ts";
import { type Amend, amend } from "./party/amend.ts";
import { announced } from "./party/announce.ts";
import { type Correct, correct } from "./party/correct.ts";
import { type AddNote, addNote, type Edit, edit, type Readdress, readdress } from "./party/edit.ts";
import { type SendLink, sendLink } from "./party/link.ts";
import {
  type ChangeParticipant,
  changeParticipant,
  type InviteParticipant,
  inviteParticipant,
  type ParticipantStep,
  stepParticipant,
} from "./party/participants.ts";
import { type Adjust, adjust, type RecordMoney, recordMoney } from "./pricing/payments.ts";
import { type ReviewCredit, reviewCredit } from "./pricing/plan-cover.ts";
import { type ReturnCredit, returnCredit } from "./pricing/return-credit.ts";
import type { Booking } from "./state/booking.ts";
import { type Decision, type Facts, NO_BOOKING } from "./state/decision.ts";
import { type Telling, withTelling } from "./state/telling.ts";
import { type Reinstate, reinstate } from "./undo/reinstate.ts";
import { type Undo, undo } from "./undo/undo.ts";
import { type Hold, hold, type Lapse, lapse, type Submit, submit } from "./waitlist/hold.ts";
import { acceptOffer, type OfferStep, offer, type Queue, queue } from "./waitlist/waitlist.ts";

/** The commands that start a booking. */
export type Opening = Telling & (Book | Hold | Queue);

export type Change = Telling &
  (
    | Move
    | Confirm
    | End
    | Reassign
    | Cover
    | Edit
    | Correct
    | Readdress
    | AddNote
    | Submit
    | Lapse
    | OfferStep
    | Amend
    | RecordMoney
    | Adjust
    | ReviewCredit
    | ReturnCredit
    | SendLink
    | InviteParticipant
    | ChangeParticipant
    | ParticipantStep
    | CheckIn
    | MarkNoShow
    | Reinstate
    | Undo
    | WriteMessage
  );

export type Command = Opening | Change;

/** Whether the command could give a booking another place or a price. */
const reshapes = (command: Change, { place }: Booking): boolean =>
  command.type === "edit"
    ? (command.attendees ?? place.attendees) !== place.attendees
    : command.type === "move" || command.type === "amend" || command.type === "invite_participant";

function outcomeOf(command: Command, booking: Booking | null, facts: Facts): Decision {
  if (command.type === "book") return book(command, facts);
  if (command.type === "hold") return hold(command, facts);
  if (command.type === "queue") return queue(command, facts);
  if (booking === null) return NO_BOOKING;
  if (booking.history && reshapes(command, booking)) return IS_HISTORY;
  switch (command.type) {
    case "move":
      return move(booking, command, facts);
    case "confirm":
    case "verify":
      return confirm(booking, command, facts);
    case "reject":
      return reject(booking, command);
    case "cancel":
      return cancel(booking, command, facts);
    case "submit":
      return submit(booking, command, facts);
    case "offer":
      return offer(booking, command, facts);
    case "accept":
      return acceptOffer(booking, command, facts);
    case "lapse":
      return lapse(booking, command, facts);
    case "reassign":
      return (booking.history ? reassignHistory : reassign)(booking, command, facts);
    case "cover":
      return cover(booking, command, facts);
    case "edit":
      return announced(edit(booking, command, facts), command);
    case "correct":
      return correct(booking, command, facts);
    case "readdress":
      return readdress(booking, command, facts);
    case "resend_link":
    case "replace_link":
      return announced(sendLink(booking, command, facts), command);
    case "amend":
      return announced(amend(booking, command, facts));
    case "adjust":
      return adjust(booking, command);
    case "review_credit":
      return reviewCredit(booking, command, facts);
    case "return_credit":
      return returnCredit(booking, command, facts);
    case "pay":
    case "refund":
      return recordMoney(booking, command);
    case "invite_participant":
      return announced(inviteParticipant(booking, command, facts));
    case "change_participant":
      return changeParticipant(booking, command);
    case "remove_participant":
    case "accept_participation":
    case "decline_participation":
      return stepParticipant(booking, command);
    case "check_in":
      return checkIn(booking, command, facts);
    case "undo_check_in":
      return undoCheckIn(booking, command, facts);
    case "no_show":
      return markNoShow(booking, command, facts);
    case "reinstate":
      return reinstate(booking, command, facts);
    case "undo":
      return undo(booking, command, facts);
    case "message":
      return writeMessage(booking, command);
    case "note":
      return addNote(command);
  }
}

export function decide(command: Command, booking: Booking | null, facts: Facts): Decision {
  const decision = outcomeOf(command, booking, facts);
  return isRefusal(decision) || command.actor.type === "guest" ? decision : withTelling(decision, command);
}
