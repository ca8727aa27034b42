import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { Fold } from "../../panels/Fold.tsx";
import type { Invited } from "./invited.ts";
import { nameProblems } from "./name-problems.ts";
import { partyText } from "./strings.ts";

const words = partyText.invitation;

export function OwnDetails({ participant, offersOnline, request, isOpen, take }: Invited): JSX.Element {
  const [name, setName] = useState(participant.name ?? "");
  const [isOnline, setOnline] = useState(participant.isOnline);
  const submission = useSubmit(async () => {
    const problems = nameProblems(name);
    if (problems.length > 0) return problems;
    return take(
      await api("POST /api/invitations/:reference/:id", { ...request, body: { name, isOnline } }),
      partyText.edit.done,
    );
  });

  if (!participant.mayEdit || !isOpen) {
    return (
      <Fold title={words.details} hint={participant.name}>
        <SummaryList
          rows={[
            { label: common.labels.name, value: participant.name },
            { label: common.labels.email, value: participant.email },
            { label: words.attends, value: participant.isOnline && common.modes.online },
          ]}
        />
        {isOpen && <p class="muted small">{words.askHost}</p>}
      </Fold>
    );
  }
  return (
    <Fold title={words.details} hint={participant.name} startsOpen>
      <Form submission={submission} class="stack">
        <TextField name="name" label={common.labels.name} autocomplete="name" value={name} onChange={setName} />
        {(offersOnline || participant.isOnline) && (
          <Checkbox name="isOnline" label={words.online} value={isOnline} onChange={setOnline} />
        )}
        <p class="panel-actions">
          <Button type="submit" busy={submission.busy}>
            {partyText.edit.save}
          </Button>
        </p>
      </Form>
    </Fold>
  );
}
