import type { Contact, Created, Participant } from "./events.ts";
import type { Stage, Status } from "./vocabulary.ts";

export interface Booking extends Omit<Created, "needsConfirmation" | "status" | "expiresAtMs"> {
  reference: string;
  status: Status;
  stage: Stage;
  /** When its hold or offer lapses. */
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
  /** The fee that its cancellation cost. */
  feeMinor?: number;
  /** Payments less refunds. */
  paidMinor?: number;
  participants?: Participant[];
  /** How many participants were ever invited. */
  invitations?: number;
  movedAtMs?: number;
  checkedInAtMs?: number | undefined;
  /** It was moved when it was too late for its credit to go back, and that stands. */
  isCreditDue?: boolean;
  /** It was cancelled too late for its credit to go back. */
  isCreditLost?: boolean;
}
