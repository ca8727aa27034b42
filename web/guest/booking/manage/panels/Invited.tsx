import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api, type Failure } from "../../../../api/client.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Form } from "../../../../ui/Form.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { Panel } from "../../../panels/Panel.tsx";
import { partyText } from "../../party/strings.ts";
import { isInvited, type Managed, settle } from "../managed.ts";
import { ReasonDialog } from "../ReasonDialog.tsx";

const words = partyText.invited;

/** A booking that staff made for the guest to take or turn down. */
export function Invited(managed: Managed): JSX.Element | null {
  const { booking, token } = managed;
  const [isDeclining, setDeclining] = useState(false);
  const request = { params: { reference: booking.reference }, token };
  const acceptance = useSubmit(async () =>
    settle(managed, await api("POST /api/bookings/manage/:reference/accept", request), words.accepted),
  );
  if (!isInvited(booking)) return null;

  const close = (): void => setDeclining(false);
  async function decline(reason: string): Promise<Failure | undefined> {
    const result = await api("POST /api/bookings/manage/:reference/decline", { ...request, body: { reason } });
    return settle(managed, result, words.declined, close);
  }

  return (
    <Panel title={words.title} isUrgent>
      <p class="muted">{words.text}</p>
      <Form submission={acceptance} class="stack">
        <p class="panel-actions">
          <Button type="submit" variant="primary" busy={acceptance.busy}>
            {words.accept}
          </Button>
          <Button onClick={() => setDeclining(true)}>{words.decline}</Button>
        </p>
      </Form>
      {isDeclining && <ReasonDialog parts={managed.ahead} words={words} onConfirm={decline} onClose={close} />}
    </Panel>
  );
}
