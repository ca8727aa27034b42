import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../api/client.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { type Problem, useSubmit } from "../../../ui/useSubmit.ts";
import { bookingText } from "../../booking/strings.ts";
import { ReasonField } from "../../desk/ReasonField.tsx";
import { PaidBookings } from "./PaidBookings.tsx";
import type { PaidBooking, Statement } from "./record.ts";
import { subscriptionText as text } from "./strings.ts";

export type CommandName = "approve" | "reject" | "cancel" | "revoke" | "suspend" | "resume";

export interface DialogProps {
  command: CommandName;
  record: Statement;
  settle: (result: Result<unknown>) => Result<unknown>;
  onClose: () => void;
}

interface Props extends DialogProps {
  /** Undefined while that depends on a field that is not filled in. */
  touched: PaidBooking[] | undefined;
  problems?: Problem[];
  send: (params: { reference: string }, reason: string) => Promise<Result<unknown>>;
  children?: ComponentChildren;
}

/** Asks about a command, showing first which future bookings it touches. */
export function CommandDialog(props: Props): JSX.Element {
  const { command, record, touched, problems = [], send, settle, onClose, children } = props;
  const { reference, name, planName } = record.subscription;
  const words = text[command];
  const takesAway = command === "reject" || command === "cancel" || command === "suspend";
  const describe = takesAway ? text.bookings.losing : text.bookings.regaining;
  const [reason, setReason] = useState("");
  const submission = useSubmit(async () =>
    problems.length > 0 ? problems : settle(await send({ reference }, reason)),
  );
  return (
    <ConfirmDialog
      title={words.title}
      confirmLabel={words.submit}
      danger={takesAway}
      submission={submission}
      onClose={onClose}
    >
      <div>
        <p>
          <strong>{name ?? bookingText.erased.name}</strong> · {planName}
        </p>
        <p class="muted">{words.text}</p>
      </div>
      {children}
      <div>
        <p role="status">{touched && (touched.length > 0 ? describe(touched.length) : text.bookings.untouched)}</p>
        {touched && <PaidBookings record={record} bookings={touched} />}
      </div>
      {takesAway && <ReasonField value={reason} onChange={setReason} />}
    </ConfirmDialog>
  );
}
