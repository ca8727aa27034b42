import type { JSX } from "preact";
import { awaitsVerification } from "../../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { Action, ActionProps } from "../../parts/task.ts";
import { verificationOf } from "../../parts/verification/standing.ts";
import { wholeOf } from "../../parts/visit.ts";
import { recordText } from "../strings.ts";

const words = recordText.verify;

function VerifyDialog({ record, settle, onClose }: ActionProps): JSX.Element {
  const booking = wholeOf(record);
  const params = { reference: booking.reference };
  const submission = useSubmit(async () =>
    settle(
      await api("POST /api/admin/bookings/:reference/confirm", { params, body: { scope: "all", ...tellingAtOnce() } }),
    ),
  );
  return (
    <ConfirmDialog title={words.title} confirmLabel={words.submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <p>{verificationOf(booking)}</p>
      {booking.series && <p>{words.allDates}</p>}
    </ConfirmDialog>
  );
}

export const VERIFY: Action = { words, isOffered: awaitsVerification, isPrimary: true, Dialog: VerifyDialog };
