import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatTimeRange } from "../../../../language/format.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Link } from "../../../../ui/router.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { CancelDialog } from "../CancelDialog.tsx";
import { isEditable } from "../Edit.tsx";
import { isInvited, type Managed, narrowedTo, type Part } from "../managed.ts";
import { stepHref } from "../steps.ts";
import { manage } from "../strings.ts";

const words = manage.services;

/** The last one that stands is cancelled as the whole. */
const actionsOn = (part: Part, { ahead }: Managed): { mayEdit: boolean; mayDrop: boolean } => ({
  mayEdit: part.canChange && isEditable(part),
  mayDrop: part.canCancel && ahead.length > 1,
});

function Row({ part, managed }: { part: Part; managed: Managed }): JSX.Element {
  const [isDropping, setDropping] = useState(false);
  const { serviceName, startsAt, endsAt } = part.booking;
  const { mayEdit, mayDrop } = actionsOn(part, managed);
  const which = <span class="visually-hidden"> {serviceName}</span>;
  return (
    <li>
      <div>
        <strong>{serviceName}</strong>
        <p class="muted small">{formatTimeRange(startsAt, endsAt, zoneOf(part.booking))}</p>
      </div>
      <p class="panel-links">
        {mayEdit && (
          <Link href={stepHref(managed, "edit", part)}>
            {words.edit}
            {which}
          </Link>
        )}
        {mayDrop && (
          <Button variant="quiet" onClick={() => setDropping(true)}>
            {words.remove}
            {which}
          </Button>
        )}
      </p>
      {isDropping && (
        <CancelDialog
          {...narrowedTo(managed, part)}
          words={words.drop(serviceName)}
          onClose={() => setDropping(false)}
        />
      )}
    </li>
  );
}

/** Changes to one service of a visit. */
export function Services(managed: Managed): JSX.Element | null {
  const { booking, parts, ahead } = managed;
  const hasActions = ahead.some((part) => Object.values(actionsOn(part, managed)).includes(true));
  if (parts.length === 1 || booking.stage !== "booked" || isInvited(booking) || !hasActions) return null;
  return (
    <Fold title={words.title}>
      <ul class="panel-rows">
        {ahead.map((part) => (
          <Row key={part.booking.reference} part={part} managed={managed} />
        ))}
      </ul>
    </Fold>
  );
}
