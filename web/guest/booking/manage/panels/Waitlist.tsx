import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { awaitsVerification } from "../../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { formatMoney } from "../../../../language/money.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Form } from "../../../../ui/Form.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { isOvertaken } from "../../../links/failures.ts";
import { Panel } from "../../../panels/Panel.tsx";
import { isInLine } from "../../useBooking.ts";
import { CancelDialog } from "../CancelDialog.tsx";
import type { Managed } from "../managed.ts";
import { recallProof } from "../proof.ts";
import { manage } from "../strings.ts";

const words = manage.line;

/** The guest's place on the waitlist, and the offer that it turns into. */
export function Waitlist(managed: Managed): JSX.Element | null {
  const { booking, token, waitlistPosition, report } = managed;
  // An offer that arrives while the guest is asked about leaving closes the question, so that they see it first.
  const [leavingAs, setLeavingAs] = useState<string>();
  const acceptance = useSubmit(async () => {
    const params = { reference: booking.reference };
    const body = { proof: recallProof(booking.reference) };
    const result = await api("POST /api/bookings/manage/:reference/accept", { params, token, body });
    if (!result.ok) return isOvertaken(result) ? void report({ tone: "warn", text: result.detail }) : result;
    const taken = result.data.booking;
    const done = taken.status === "pending" ? words.requested : words.accepted;
    report({ tone: "good", text: awaitsVerification(taken) ? manage.verify.oneMoreStep : done }, taken);
  });
  if (!isInLine(booking)) return null;

  const deadline = booking.status === "held" && booking.expiresAt && formatDateTime(booking.expiresAt, zoneOf(booking));
  const leaving = deadline ? manage.decline : manage.leave;
  return (
    <Panel title={deadline ? words.offerTitle : words.title} isUrgent>
      <p class="panel-standing" role="status">
        {deadline ? words.offer(deadline) : waitlistPosition && words.position(waitlistPosition)}
      </p>
      <p class="muted">{deadline ? words.offerText : managed.canMail ? words.text : words.unmailed}</p>
      {deadline && booking.price && (
        <p>{words.offerPrice(formatMoney(booking.price.totalMinor, booking.price.currency))}</p>
      )}
      <Form submission={acceptance} class="stack">
        <p class="panel-actions">
          {deadline && (
            <Button type="submit" variant="primary" busy={acceptance.busy}>
              {words.accept}
            </Button>
          )}
          <Button key={booking.status} onClick={() => setLeavingAs(booking.status)}>
            {leaving.action}
          </Button>
        </p>
      </Form>
      {leavingAs === booking.status && (
        <CancelDialog {...managed} words={leaving} onClose={() => setLeavingAs(undefined)} />
      )}
    </Panel>
  );
}
