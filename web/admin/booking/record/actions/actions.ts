import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { awaitsVerification } from "../../../../../domain/booking/state/vocabulary.ts";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import { isBooked, isOffer, isPastVisit } from "../../parts/conditions.ts";
import {
  ACCEPT,
  ACCEPT_INVITATION,
  CANCEL,
  CHECK_IN,
  CONFIRM,
  REJECT,
  RELEASE,
  REMOVE,
} from "../../parts/decisions.tsx";
import type { Action } from "../../parts/task.ts";
import { recordText } from "../strings.ts";
import { ChangeDialog } from "./ChangeDialog.tsx";
import { EditDialog } from "./EditDialog.tsx";
import { LINK } from "./link.tsx";
import { MoveDialog } from "./MoveDialog.tsx";
import { ReassignDialog } from "./ReassignDialog.tsx";
import { RETURN_CREDIT } from "./return-credit.tsx";
import { mayChange } from "./useChange.ts";
import { VERIFY } from "./verify.tsx";

const hasStandIn = (booking: BookingView, service: ServiceView): boolean =>
  (isBooked(booking) || isOffer(booking) || isPastVisit(booking)) &&
  service.staff.some(({ slug }) => slug !== booking.staff);

export const REASSIGN: Action = { words: recordText.reassign, isOffered: hasStandIn, Dialog: ReassignDialog };
export const EDIT: Action = { words: recordText.edit, isOffered: ({ name }) => name !== null, Dialog: EditDialog };
/** Unlike a list's, it reaches a past visit and a booking that waits for its guest's mail. */
export const CANCEL_ANY: Action = {
  ...CANCEL,
  isOffered: (booking) => isBooked(booking) || isPastVisit(booking) || awaitsVerification(booking),
};

/** What staff can do to a booking, in the order of the buttons. */
export const ACTIONS: Action[] = [
  VERIFY,
  ACCEPT,
  CHECK_IN,
  ACCEPT_INVITATION,
  CONFIRM,
  REJECT,
  { words: recordText.move, isOffered: isBooked, Dialog: MoveDialog },
  { words: recordText.change, isOffered: mayChange, Dialog: ChangeDialog },
  REASSIGN,
  EDIT,
  RETURN_CREDIT,
  LINK,
  CANCEL_ANY,
  REMOVE,
  RELEASE,
];
