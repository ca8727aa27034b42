import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { bookingText } from "../../../strings/admin-booking.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import type { ActionProps } from "./props.ts";
import { Subject } from "./Subject.tsx";

export function ConfirmBookingDialog({ record: { booking }, settle, onClose }: ActionProps): JSX.Element {
  const { title, submit } = bookingText.confirm;
  const params = { reference: booking.reference };
  const submission = useSubmit(async () =>
    settle(await api("POST /api/admin/bookings/:reference/confirm", { params })),
  );
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
    </ConfirmDialog>
  );
}

function EndDialog({ command, record, settle, onClose }: ActionProps & { command: "reject" | "cancel" }): JSX.Element {
  const { title, submit } = bookingText[command];
  const [reason, setReason] = useState("");
  const request = { params: { reference: record.booking.reference }, body: { reason } };
  const submission = useSubmit(async () =>
    settle(await api(`POST /api/admin/bookings/:reference/${command}`, request)),
  );
  return (
    <ConfirmDialog title={title} confirmLabel={submit} danger submission={submission} onClose={onClose}>
      <Subject booking={record.booking} />
      <TextArea
        name="reason"
        label={bookingText.reason}
        hint={bookingText.reasonHint}
        optional
        value={reason}
        onChange={setReason}
      />
    </ConfirmDialog>
  );
}

export const RejectDialog = (props: ActionProps): JSX.Element => <EndDialog {...props} command="reject" />;

export const CancelDialog = (props: ActionProps): JSX.Element => <EndDialog {...props} command="cancel" />;
