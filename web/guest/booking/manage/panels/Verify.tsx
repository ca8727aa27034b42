import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { awaitsVerification } from "../../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Form } from "../../../../ui/Form.tsx";
import { useLoad } from "../../../../ui/useLoad.ts";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { Panel } from "../../../panels/Panel.tsx";
import { CancelDialog } from "../CancelDialog.tsx";
import { type Managed, settle } from "../managed.ts";
import { recallProof } from "../proof.ts";
import { manage } from "../strings.ts";

const words = manage.verify;

/** The mailed link of a series still confirms the other dates once its own has been released. */
function VerifyOtherDates({ booking, token, report, proof }: Managed & { proof: string }): JSX.Element | null {
  const request = { params: { reference: booking.reference }, token };
  const load = useLoad((signal) => api("GET /api/bookings/manage/:reference/series", { ...request, signal }), [token]);
  const submission = useSubmit(async () => {
    const result = await api("POST /api/bookings/manage/:reference/verify", { ...request, body: { proof } });
    return settle({ report }, result, words.othersDone, load.reload);
  });
  const waiting = load.data?.bookings.find((date) => awaitsVerification(date.booking))?.booking;
  if (!waiting?.expiresAt) return null;
  return (
    <Panel title={words.othersTitle} isUrgent>
      <p class="panel-standing">{words.until(formatDateTime(waiting.expiresAt, zoneOf(booking)))}</p>
      <p class="muted">{words.allDates}</p>
      <Form submission={submission} class="stack">
        <p class="panel-actions">
          <Button type="submit" variant="primary" busy={submission.busy}>
            {words.action}
          </Button>
        </p>
      </Form>
    </Panel>
  );
}

/** A booking that is held until its guest confirms. Only the mailed link, or being signed in, brings the button. */
export function Verify(managed: Managed): JSX.Element | null {
  const { booking, token } = managed;
  const { reference, expiresAt, email, series } = booking;
  const [isReleasing, setReleasing] = useState(false);
  const proof = recallProof(reference);
  const submission = useSubmit(async () => {
    const request = { params: { reference }, token, body: { proof } };
    const result = await api("POST /api/bookings/manage/:reference/verify", request);
    return settle(
      managed,
      result,
      result.ok && result.data.booking.status === "pending" ? words.requested : words.done,
    );
  });
  if (!awaitsVerification(booking) || !expiresAt)
    return series && proof && booking.stage === "unverified" ? <VerifyOtherDates {...managed} proof={proof} /> : null;

  const canVerify = Boolean(proof) || managed.canVerify;
  return (
    <Panel title={canVerify ? words.title : words.mailTitle} isUrgent>
      <p class="panel-standing">{words.until(formatDateTime(expiresAt, zoneOf(booking)))}</p>
      <p class="muted">{canVerify ? (series ? words.allDates : words.text) : words.mailText(email ?? "")}</p>
      <Form submission={submission} class="stack">
        <p class="panel-actions">
          {canVerify && (
            <Button type="submit" variant="primary" busy={submission.busy}>
              {words.action}
            </Button>
          )}
          <Button onClick={() => setReleasing(true)}>{manage.release.action}</Button>
        </p>
      </Form>
      {isReleasing && <CancelDialog {...managed} words={manage.release} onClose={() => setReleasing(false)} />}
    </Panel>
  );
}
