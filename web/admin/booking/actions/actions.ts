import type { Role } from "../../../../domain/api/endpoint.ts";
import type { BookingView, ServiceView } from "../../../../domain/api/views.ts";
import { isLive } from "../../../../domain/booking/vocabulary.ts";
import { bookingText as text } from "../../../strings/admin-booking.ts";
import { lifecycle } from "../../../strings/admin-lifecycle.ts";
import { isBooked, isOpenInvitation, mayCheckIn } from "../../desk/booking/conditions.ts";
import {
  AcceptDialog,
  AcceptInvitationDialog,
  CancelDialog,
  CheckInDialog,
  ConfirmBookingDialog,
  RejectDialog,
  ReleaseDialog,
  RemoveDialog,
} from "../../desk/booking/decisions.tsx";
import type { Task } from "../../desk/booking/task.ts";
import { EditDialog } from "./EditDialog.tsx";
import { MoveDialog } from "./MoveDialog.tsx";
import { ReassignDialog } from "./ReassignDialog.tsx";

export interface Action extends Task {
  role: Role;
  isOffered: (booking: BookingView, service: ServiceView) => boolean;
  isPrimary?: boolean;
}

const isPending = (booking: BookingView): boolean => booking.status === "pending" && !booking.isInvitation;
const isHold = ({ status, stage }: BookingView): boolean => status === "held" && stage === "draft";
const isOffer = ({ status, stage }: BookingView): boolean => status === "held" && stage === "line";
const isInLine = ({ status, stage }: BookingView): boolean => isLive(status) && stage === "line";
const hasContact = ({ name }: BookingView): boolean => name !== null;
const hasStandIn = (booking: BookingView, service: ServiceView): boolean =>
  (isBooked(booking) || isOffer(booking)) && service.staff.some(({ slug }) => slug !== booking.staff);

export const ACCEPT: Action = {
  words: text.accept,
  role: "staff",
  isOffered: isOffer,
  Dialog: AcceptDialog,
  isPrimary: true,
};
export const REMOVE: Action = { words: text.remove, role: "staff", isOffered: isInLine, Dialog: RemoveDialog };

/** What staff can do to a booking, in the order of the buttons. */
export const ACTIONS: Action[] = [
  ACCEPT,
  {
    words: lifecycle.checkIn,
    role: "staff",
    isOffered: (booking) => mayCheckIn(booking, Date.now()),
    Dialog: CheckInDialog,
    isPrimary: true,
  },
  { words: lifecycle.acceptInvitation, role: "staff", isOffered: isOpenInvitation, Dialog: AcceptInvitationDialog },
  { words: text.confirm, role: "staff", isOffered: isPending, Dialog: ConfirmBookingDialog, isPrimary: true },
  { words: text.reject, role: "staff", isOffered: isPending, Dialog: RejectDialog },
  { words: text.move, role: "staff", isOffered: isBooked, Dialog: MoveDialog },
  { words: text.reassign, role: "staff", isOffered: hasStandIn, Dialog: ReassignDialog },
  { words: text.edit, role: "staff", isOffered: hasContact, Dialog: EditDialog },
  { words: text.cancel, role: "staff", isOffered: isBooked, Dialog: CancelDialog },
  REMOVE,
  { words: text.release, role: "staff", isOffered: isHold, Dialog: ReleaseDialog },
];
