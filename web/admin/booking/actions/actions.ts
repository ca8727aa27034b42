import type { FunctionComponent } from "preact";
import type { Role } from "../../../../domain/api/endpoint.ts";
import type { BookingView, ServiceView } from "../../../../domain/api/views.ts";
import { isOccupying } from "../../../../domain/booking/vocabulary.ts";
import { bookingText as text } from "../../../strings/admin-booking.ts";
import { CancelDialog, ConfirmBookingDialog, RejectDialog } from "./decisions.tsx";
import { EditDialog } from "./EditDialog.tsx";
import { MoveDialog } from "./MoveDialog.tsx";
import type { ActionProps } from "./props.ts";
import { ReassignDialog } from "./ReassignDialog.tsx";

export interface Action {
  words: { label: string; done: string };
  role: Role;
  isOffered: (booking: BookingView, service: ServiceView) => boolean;
  Dialog: FunctionComponent<ActionProps>;
  isPrimary?: boolean;
}

const isPending = ({ status }: BookingView): boolean => status === "pending";
const isBooked = ({ status }: BookingView): boolean => status === "pending" || status === "confirmed";
const isOpen = ({ status }: BookingView): boolean => isOccupying(status) || status === "waitlisted";
const hasContact = ({ name }: BookingView): boolean => name !== null;
const hasStandIn = (booking: BookingView, service: ServiceView): boolean =>
  isOccupying(booking.status) && service.staff.some(({ slug }) => slug !== booking.staff);

/** What staff can do to a booking, in the order of the buttons. */
export const ACTIONS: Action[] = [
  { words: text.confirm, role: "staff", isOffered: isPending, Dialog: ConfirmBookingDialog, isPrimary: true },
  { words: text.reject, role: "staff", isOffered: isPending, Dialog: RejectDialog },
  { words: text.move, role: "staff", isOffered: isBooked, Dialog: MoveDialog },
  { words: text.reassign, role: "staff", isOffered: hasStandIn, Dialog: ReassignDialog },
  { words: text.edit, role: "staff", isOffered: hasContact, Dialog: EditDialog },
  { words: text.cancel, role: "staff", isOffered: isOpen, Dialog: CancelDialog },
];
