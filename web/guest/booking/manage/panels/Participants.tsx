import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { placesNamed } from "../../../../../domain/booking/party/party.ts";
import type { ParticipantView } from "../../../../../domain/booking/schemas/extras.ts";
import { isOccupying } from "../../../../../domain/booking/state/vocabulary.ts";
import { common } from "../../../../language/strings.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { partyText } from "../../party/strings.ts";
import type { Managed } from "../managed.ts";
import { ChangeDialog, RemoveDialog } from "../participants/dialogs.tsx";
import { InviteDialog } from "../participants/InviteDialog.tsx";

const words = partyText.participants;

function Row({ participant, ...managed }: Managed & { participant: ParticipantView }): JSX.Element {
  const [open, setOpen] = useState<"change" | "remove">();
  const { name, email, status, isOnline, mayEdit } = participant;
  const whose = <span class="visually-hidden"> {name ?? words.erased}</span>;
  const dialog = { ...managed, participant, onClose: () => setOpen(undefined) };
  return (
    <li>
      <div>
        <strong>{name ?? words.erased}</strong>
        <p class="muted small">{email}</p>
        <p class="small">
          {[words.statuses[status], isOnline && words.online, mayEdit && words.mayEdit].filter(Boolean).join(" · ")}
        </p>
      </div>
      {isOccupying(managed.booking.status) && (
        <p class="panel-links">
          {name !== null && (
            <Button variant="quiet" onClick={() => setOpen("change")}>
              {common.change}
              {whose}
            </Button>
          )}
          <Button variant="quiet" onClick={() => setOpen("remove")}>
            {words.remove}
            {whose}
          </Button>
        </p>
      )}
      {open === "change" && <ChangeDialog {...dialog} />}
      {open === "remove" && <RemoveDialog {...dialog} />}
    </li>
  );
}

export function Participants(managed: Managed): JSX.Element | null {
  const { booking, service, parts } = managed;
  const canChange = managed.canChange && booking.stage === "booked";
  const title = parts.length > 1 ? words.titleOf(booking.serviceName) : words.title;
  const [isInviting, setInviting] = useState(false);
  const hasRoom = placesNamed(booking) < Math.max(service.attendees.max, booking.attendees);
  const isEmpty = booking.participants.length === 0;
  if (isEmpty && !(canChange && hasRoom)) return null;
  return (
    <Fold title={title} hint={booking.participants.map(({ name }) => name ?? words.erased).join(", ")}>
      {isEmpty ? (
        <p class="muted small">{words.empty}</p>
      ) : (
        <ul class="panel-rows">
          {booking.participants.map((participant) => (
            <Row key={participant.id} {...managed} participant={participant} />
          ))}
        </ul>
      )}
      {canChange && (
        <p class="muted">{hasRoom ? <Button onClick={() => setInviting(true)}>{words.add}</Button> : words.full}</p>
      )}
      {isInviting && <InviteDialog {...managed} onClose={() => setInviting(false)} />}
    </Fold>
  );
}
