import type { JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { awaitsVerification } from "../../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { Action, ActionProps } from "../../parts/task.ts";
import { recordText } from "../strings.ts";

const { verify: words, verification } = recordText;

/** Why an unverified booking is held, or why it never became one. */
export function verificationOf({ stage, email, expiresAt, serviceTimezone }: BookingView): string | undefined {
  if (stage !== "unverified") return undefined;
  return email && expiresAt ? verification.held(email, formatDateTime(expiresAt, serviceTimezone)) : verification.never;
}

function VerifyDialog({ record: { booking }, settle, onClose }: ActionProps): JSX.Element {
  const request = { params: { reference: booking.reference }, body: { scope: "all" } } as const;
  const submission = useSubmit(async () => settle(await api("POST /api/admin/bookings/:reference/confirm", request)));
  return (
    <ConfirmDialog title={words.title} confirmLabel={words.submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <p>{verificationOf(booking)}</p>
      {booking.series && <p>{words.allDates}</p>}
    </ConfirmDialog>
  );
}

export const VERIFY: Action = { words, isOffered: awaitsVerification, isPrimary: true, Dialog: VerifyDialog };
