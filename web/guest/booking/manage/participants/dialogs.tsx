import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ParticipantView } from "../../../../../domain/booking/schemas/extras.ts";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { nameProblems } from "../../party/name-problems.ts";
import { partyText } from "../../party/strings.ts";
import { type Managed, settle } from "../managed.ts";
import { PersonFields } from "./PersonFields.tsx";

interface Props extends Managed {
  participant: ParticipantView;
  onClose: () => void;
}

const words = partyText.participants;

export function ChangeDialog({ participant, onClose, ...managed }: Props): JSX.Element {
  const { id, name, mayEdit, isOnline } = participant;
  const [person, setPerson] = useState({ name: name ?? "", mayEdit, isOnline });
  const submission = useSubmit(async () => {
    const problems = nameProblems(person.name);
    if (problems.length > 0) return problems;
    const result = await api("POST /api/bookings/manage/:reference/participants/:id", {
      params: { reference: managed.booking.reference, id },
      token: managed.token,
      body: person,
    });
    return settle(managed, result, words.changed(person.name.trim()), onClose);
  });
  return (
    <ConfirmDialog
      title={words.changeTitle(name ?? words.erased)}
      confirmLabel={partyText.edit.save}
      submission={submission}
      onClose={onClose}
    >
      <PersonFields
        person={person}
        onChange={setPerson}
        offersOnline={isOnline || managed.service.modes.includes("online")}
      >
        <p class="muted small">{words.emailFixed}</p>
      </PersonFields>
    </ConfirmDialog>
  );
}

export function RemoveDialog({ participant, onClose, ...managed }: Props): JSX.Element {
  const name = participant.name ?? words.erased;
  const submission = useSubmit(async () => {
    const result = await api("POST /api/bookings/manage/:reference/participants/:id/remove", {
      params: { reference: managed.booking.reference, id: participant.id },
      token: managed.token,
    });
    return settle(managed, result, words.removed(name), onClose);
  });
  return (
    <ConfirmDialog
      title={words.removeTitle(name)}
      confirmLabel={words.removeConfirm}
      danger
      submission={submission}
      onClose={onClose}
    >
      <p class="muted">{words.removeWarning}</p>
    </ConfirmDialog>
  );
}
