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
import { EditDialog } from "./EditDialog.tsx";
import { LINK } from "./link.tsx";
import { MoveDialog } from "./MoveDialog.tsx";
import { ReassignDialog } from "./ReassignDialog.tsx";
import { RETURN_CREDIT } from "./return-credit.tsx";
import { VERIFY } from "./verify.tsx";

const hasStandIn = (booking: BookingView, service: ServiceView): boolean =>
  (isBooked(booking) || isOffer(booking) || isPastVisit(booking)) &&
  service.staff.some(({ slug }) => slug !== booking.staff);

/** What staff can do to a booking, in the order of the buttons. */
export const ACTIONS: Action[] = [
  VERIFY,
  ACCEPT,
  CHECK_IN,
  ACCEPT_INVITATION,
  CONFIRM,
  REJECT,
  { words: recordText.move, isOffered: isBooked, Dialog: MoveDialog },
  { words: recordText.reassign, isOffered: hasStandIn, Dialog: ReassignDialog },
  { words: recordText.edit, isOffered: ({ name }) => name !== null, Dialog: EditDialog },
  RETURN_CREDIT,
  LINK,
  { ...CANCEL, isOffered: (booking) => isBooked(booking) || isPastVisit(booking) || awaitsVerification(booking) },
  REMOVE,
  RELEASE,
];
