import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { api } from "../../../api/client.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { guestText } from "../../parts/strings.ts";
import { guestPlans } from "../strings.ts";
import type { Statement } from "./useSubscription.ts";

interface Props {
  statement: Statement;
  token: string;
  refresh: () => Promise<void>;
  onDone: () => void;
  onClose: () => void;
}

const words = guestPlans.cancel;

function Consequences({ subscription, bookings, endsAt }: Statement & { endsAt: string }): JSX.Element {
  const { timezone } = subscription;
  const endsAtMs = Date.parse(endsAt);
  const after = bookings.filter(({ booking }) => Date.parse(booking.startsAt) >= endsAtMs).length;
  const later = words.endsAt(formatDateTime(endsAt, timezone), formatZone(timezone, endsAt));
  return (
    <div class="stack" aria-live="polite">
      <strong>{endsAtMs < Date.now() + MINUTE_MS ? words.endsNow : later}</strong>
      {after > 0 && <p>{words.bookingsAfter(after)}</p>}
    </div>
  );
}

/** Tells the end first. The server refuses if it has since become later than the one shown. */
export function CancelPlan({ statement, token, refresh, onDone, onClose }: Props): JSX.Element {
  const { subscription, wouldCancelAt } = statement;
  const [reason, setReason] = useState("");
  const submission = useSubmit(async () => {
    const result = await api("POST /api/subscriptions/manage/:reference/cancel", {
      params: { reference: subscription.reference },
      token,
      body: { reason, expectedCancelsAt: wouldCancelAt ?? undefined },
    });
    await refresh();
    if (result.ok) onDone();
    return !result.ok && result.code === "price_changed" ? [{ message: words.changed }] : result;
  });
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
      {wouldCancelAt && <Consequences {...statement} endsAt={wouldCancelAt} />}
      <TextArea name="reason" label={guestText.reason} optional value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}
