import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { desk } from "../../../desk/strings.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { Action, ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";

const words = recordText.returnCredit;

function ReturnCreditDialog({ record: { booking }, settle, onClose }: ActionProps): JSX.Element {
  const [reason, setReason] = useState("");
  const submission = useSubmit(async () => {
    if (!reason.trim()) return [{ field: "reason", message: recordText.adjust.noReason }];
    const request = { params: { reference: booking.reference }, body: { reason, ...tellingAtOnce() } };
    return settle(await api("POST /api/admin/bookings/:reference/return-credit", request));
  });
  return (
    <ConfirmDialog title={words.title} confirmLabel={words.label} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      {Boolean(booking.account?.owedMinor) && <p>{words.stillOwed}</p>}
      <TextField name="reason" label={desk.reason} hint={desk.reasonHint} value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}

export const RETURN_CREDIT: Action = {
  words,
  isOffered: ({ lostCredit }) =>
    lostCredit !== null && (lostCredit.periodEndsAt === null || Date.now() < Date.parse(lostCredit.periodEndsAt)),
  Dialog: ReturnCreditDialog,
};
