import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { LIMITS } from "../../../../domain/core/limits.ts";
import type { Failure } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { When } from "../../../ui/booking/When.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { type Problem, useSubmit } from "../../../ui/useSubmit.ts";
import { guestText } from "../../parts/strings.ts";
import { namesOf, spanOf } from "../summary/parts.ts";
import { bookingsOf, type Part } from "./managed.ts";
import type { manage } from "./strings.ts";

interface Props {
  /** What ends. */
  parts: readonly Part[];
  words: Omit<typeof manage.leave, "action" | "done">;
  onConfirm: (reason: string) => Promise<Problem[] | Failure | undefined>;
  onClose: () => void;
  children?: ComponentChildren;
}

/** Asks before a booking is ended, and takes the guest's reason. */
export function ReasonDialog({ parts, words, onConfirm, onClose, children }: Props): JSX.Element {
  const [reason, setReason] = useState("");
  const bookings = bookingsOf(parts);
  const [first] = bookings;
  const submission = useSubmit(() =>
    [...reason.trim()].length > LIMITS.reason
      ? [{ field: "reason", message: common.tooLong(guestText.reason, LIMITS.reason) }]
      : onConfirm(reason),
  );
  return (
    <ConfirmDialog
      title={words.question}
      confirmLabel={words.confirm}
      dismissLabel={words.dismiss}
      danger
      startsAtTitle
      submission={submission}
      onClose={onClose}
    >
      <div>
        <strong>{namesOf(bookings)}</strong>
        {first && <When {...first} {...spanOf(bookings)} />}
      </div>
      {children}
      <p class="muted small">{words.warning}</p>
      <TextArea name="reason" label={guestText.reason} optional value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}
