import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { Panel } from "../../panels/Panel.tsx";
import type { Invited } from "./invited.ts";
import { partyText } from "./strings.ts";

const words = partyText.invitation;

export function Reply({ participant: { status }, request, isOpen, take }: Invited): JSX.Element {
  const acceptance = useSubmit(async () =>
    take(await api("POST /api/invitations/:reference/:id/accept", request), words.standing.accepted),
  );
  const refusal = useSubmit(async () =>
    take(await api("POST /api/invitations/:reference/:id/decline", request), words.standing.declined),
  );
  if (!isOpen) return <Notice>{words.over}</Notice>;
  return (
    <Panel title={words.standing[status]} isUrgent>
      <div class="panel-actions">
        {status !== "accepted" && (
          <Form submission={acceptance} class="stack">
            <Button type="submit" variant="primary" busy={acceptance.busy}>
              {partyText.invited.accept}
            </Button>
          </Form>
        )}
        {status !== "declined" && (
          <Form submission={refusal} class="stack">
            <Button type="submit" busy={refusal.busy}>
              {partyText.invited.decline}
            </Button>
          </Form>
        )}
      </div>
      <p class="muted small">{words.mayChange}</p>
    </Panel>
  );
}
