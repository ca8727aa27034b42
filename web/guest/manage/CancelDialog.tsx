import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LIMITS } from "../../../domain/limits.ts";
import { api } from "../../api/client.ts";
import { common } from "../../strings/common.ts";
import { formatWhen } from "../../strings/format.ts";
import { manage } from "../../strings/manage.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../ui/fields.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { isOvertaken, type Managed } from "./managed.ts";

interface Props extends Managed {
  /** Leaving the line and declining an offer are cancellations too, in other words. */
  words?: typeof manage.leave;
  onClose: () => void;
}

export function CancelDialog({ booking, token, report, words = manage.cancel, onClose }: Props): JSX.Element {
  const [reason, setReason] = useState("");
  const submission = useSubmit(async () => {
    if ([...reason.trim()].length > LIMITS.reason) {
      return [{ field: "reason", message: common.tooLong(manage.cancel.reason, LIMITS.reason) }];
    }
    const params = { reference: booking.reference };
    const result = await api("POST /api/bookings/manage/:reference/cancel", { params, token, body: { reason } });
    if (result.ok) report({ tone: "good", text: words.done }, result.data.booking);
    else if (isOvertaken(result)) report({ tone: "warn", text: result.detail });
    else return result;
    onClose();
  });

  return (
    <ConfirmDialog
      title={words.question}
      confirmLabel={words.confirm}
      dismissLabel={words.dismiss}
      danger
      submission={submission}
      onClose={onClose}
    >
      <div>
        <strong>{booking.serviceName}</strong>
        <p>{formatWhen(booking.startsAt, booking.endsAt, booking.timezone)}</p>
      </div>
      <p class="muted">{words.warning}</p>
      <TextArea name="reason" label={manage.cancel.reason} optional value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}
