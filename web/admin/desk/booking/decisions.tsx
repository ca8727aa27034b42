import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Scope } from "../../../../domain/booking/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { bookingText } from "../../../strings/admin-booking.ts";
import { lifecycle } from "../../../strings/admin-lifecycle.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { ScopeField } from "./ScopeField.tsx";
import { Subject } from "./Subject.tsx";
import type { ActionProps } from "./task.ts";

const COMMANDS = {
  confirm: "confirm",
  acceptInvitation: "confirm",
  checkIn: "check-in",
  accept: "accept",
  release: "cancel",
  reject: "reject",
  cancel: "cancel",
  remove: "cancel",
} as const;

const WORDS = { ...bookingText, ...lifecycle };

type Props = ActionProps & { decision: keyof typeof COMMANDS };

function PlainDialog({ decision, record: { booking }, settle, onClose }: Props): JSX.Element {
  const { title, submit } = WORDS[decision];
  const [scope, setScope] = useState<Scope>("one");
  const params = { reference: booking.reference };
  const command = COMMANDS[decision];
  const submission = useSubmit(async () =>
    settle(
      await (command === "confirm"
        ? api("POST /api/admin/bookings/:reference/confirm", { params, body: { scope } })
        : api(`POST /api/admin/bookings/:reference/${command}`, { params })),
    ),
  );
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      {command === "confirm" && <ScopeField booking={booking} value={scope} onChange={setScope} />}
    </ConfirmDialog>
  );
}

function EndDialog({
  decision,
  record,
  settle,
  onClose,
}: Props & { decision: "reject" | "cancel" | "remove" }): JSX.Element {
  const { title, submit } = WORDS[decision];
  const [scope, setScope] = useState<Scope>("one");
  const [reason, setReason] = useState("");
  const request = { params: { reference: record.booking.reference }, body: { reason, scope } };
  const submission = useSubmit(async () =>
    settle(await api(`POST /api/admin/bookings/:reference/${COMMANDS[decision]}`, request)),
  );
  return (
    <ConfirmDialog title={title} confirmLabel={submit} danger submission={submission} onClose={onClose}>
      <Subject booking={record.booking} />
      <ScopeField booking={record.booking} value={scope} onChange={setScope} />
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

export const RejectDialog = (props: ActionProps): JSX.Element => <EndDialog {...props} decision="reject" />;

export const CancelDialog = (props: ActionProps): JSX.Element => <EndDialog {...props} decision="cancel" />;

export const RemoveDialog = (props: ActionProps): JSX.Element => <EndDialog {...props} decision="remove" />;

export const ConfirmBookingDialog = (props: ActionProps): JSX.Element => <PlainDialog {...props} decision="confirm" />;

export const AcceptInvitationDialog = (props: ActionProps): JSX.Element => (
  <PlainDialog {...props} decision="acceptInvitation" />
);

export const CheckInDialog = (props: ActionProps): JSX.Element => <PlainDialog {...props} decision="checkIn" />;

export const AcceptDialog = (props: ActionProps): JSX.Element => <PlainDialog {...props} decision="accept" />;

export const ReleaseDialog = (props: ActionProps): JSX.Element => <PlainDialog {...props} decision="release" />;
