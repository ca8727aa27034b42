import type { FunctionComponent } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Result } from "../../../api/client.ts";
import { type WithVisit, wholeOf } from "./visit.ts";

export type CommandResult = Result<{ booking: BookingView }>;

/** What an action's dialog is given. */
export interface ActionProps {
  record: WithVisit & { service: ServiceView };
  /** Hands the command's result to the page, which closes the dialog on success. Returns it for the form to show. */
  settle: (result: CommandResult) => CommandResult;
  onClose: () => void;
}

/** A dialog, with the words for its button and its success. */
export interface Task {
  words: { label: string; done: string };
  Dialog: FunctionComponent<ActionProps>;
}

/** A task that is offered while the booking is in the state for it. */
export interface Action extends Task {
  isOffered: (booking: BookingView, service: ServiceView) => boolean;
  isPrimary?: boolean;
  /** In a visit it is about the whole, and is offered by the state of that. */
  isForVisit?: boolean;
}

export const isOfferedOn = (record: ActionProps["record"], { isOffered, isForVisit }: Action): boolean =>
  isOffered(isForVisit ? wholeOf(record) : record.booking, record.service);
