import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ParticipantView } from "../../../../../domain/booking/schemas/extras.ts";
import { api } from "../../../../api/client.ts";
import { common } from "../../../../language/strings.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Checkbox } from "../../../../ui/choices.tsx";
import { EmailField } from "../../../../ui/EmailField.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { partyWithOneMore } from "../../parts/conditions.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps, Task } from "../../parts/task.ts";
import { nameOf } from "../lines.ts";
import { recordText } from "../strings.ts";
import { NewPrice, useQuote } from "./NewPrice.tsx";

const words = recordText.party;

/** Without a participant it adds one. An address cannot be changed, since the link went to the old one. */
function ParticipantDialog({
  participant,
  record: { booking },
  settle,
  onClose,
}: ActionProps & { participant?: ParticipantView }): JSX.Element {
  const [name, setName] = useState(participant?.name ?? "");
  const [email, setEmail] = useState("");
  const [isOnline, setOnline] = useState(participant?.isOnline ?? false);
  const [mayEdit, setMayEdit] = useState(participant?.mayEdit ?? false);
  const attendees = participant ? booking.attendees : partyWithOneMore(booking);
  const quote = useQuote(booking, attendees > booking.attendees ? { attendees } : null);

  const submission = useSubmit(async () => {
    if (!name.trim()) return [{ field: "name", message: words.noName }];
    const { reference } = booking;
    const body = { name, isOnline, mayEdit, ...tellingAtOnce() };
    return settle(
      await (participant
        ? api("POST /api/admin/bookings/:reference/participants/:id", {
            params: { reference, id: participant.id },
            body,
          })
        : api("POST /api/admin/bookings/:reference/participants", {
            params: { reference },
            body: { ...body, email, expectedTotalMinor: quote.data?.price?.totalMinor },
          })),
    );
  });

  const { title, submit } = participant ? recordText.changeParticipant : recordText.addParticipant;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <TextField name="name" label={common.labels.name} autocomplete="off" value={name} onChange={setName} />
      {!participant && <EmailField hint={words.emailHint} autocomplete="off" value={email} onChange={setEmail} />}
      <div>
        <Checkbox name="isOnline" label={words.isOnline} value={isOnline} onChange={setOnline} />
        <Checkbox name="mayEdit" label={words.mayEdit} value={mayEdit} onChange={setMayEdit} />
      </div>
      {attendees > booking.attendees && (
        <div>
          <p>{words.grows(common.people(attendees))}</p>
          <NewPrice booking={booking} quote={quote} />
        </div>
      )}
    </ConfirmDialog>
  );
}

function RemovalDialog({
  participant,
  record: { booking },
  settle,
  onClose,
}: ActionProps & { participant: ParticipantView }): JSX.Element {
  const params = { reference: booking.reference, id: participant.id };
  const submission = useSubmit(async () =>
    settle(await api("POST /api/admin/bookings/:reference/participants/:id/remove", { params, body: tellingAtOnce() })),
  );
  const { title, submit } = recordText.removeParticipant;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} danger submission={submission} onClose={onClose}>
      <p>{words.removal(nameOf(participant))}</p>
    </ConfirmDialog>
  );
}

export const ADD_PARTICIPANT: Task = { words: recordText.addParticipant, Dialog: ParticipantDialog };

export function participantTasks(participant: ParticipantView): Task[] {
  const change: Task = {
    words: recordText.changeParticipant,
    Dialog: (props) => <ParticipantDialog {...props} participant={participant} />,
  };
  const remove: Task = {
    words: recordText.removeParticipant,
    Dialog: (props) => <RemovalDialog {...props} participant={participant} />,
  };
  return participant.name === null ? [remove] : [change, remove];
}
