import type { FunctionComponent } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Result } from "../../../api/client.ts";

export type CommandResult = Result<{ booking: BookingView }>;

/** What an action's dialog is given. */
export interface ActionProps {
  record: { booking: BookingView; service: ServiceView };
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
}
