import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isLive, isOccupying } from "../../../../../domain/booking/state/vocabulary.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Link } from "../../../../ui/router.tsx";
import { managePath } from "../../../links/tokens.ts";
import { Panel } from "../../../panels/Panel.tsx";
import { Contact } from "../../../parts/Contact.tsx";
import { partyText } from "../../party/strings.ts";
import { CancelDialog } from "../CancelDialog.tsx";
import { EDIT_SEARCH, isEditable } from "../Edit.tsx";
import { MOVE_SEARCH } from "../Move.tsx";
import { isInvited, type Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.changes;

/** What the guest can still do: move or cancel, ask the staff to, or book anew. */
export function Changes(managed: Managed): JSX.Element | null {
  const { booking, canChange, canCancel, changeDeadline } = managed;
  const [isCancelling, setCancelling] = useState(false);
  const deadline = formatDateTime(changeDeadline, zoneOf(booking));

  const cancelButton = <Button onClick={() => setCancelling(true)}>{manage.cancel.action}</Button>;
  const dialog = isCancelling && <CancelDialog {...managed} onClose={() => setCancelling(false)} />;

  if (isInvited(booking) || (booking.stage !== "booked" && isLive(booking.status))) return null;
  if (canChange) {
    return (
      <Panel title={words.title}>
        <p class="muted">{(booking.status === "pending" ? words.requestUntil : words.until)(deadline)}</p>
        <p class="cluster">
          <Link class="button primary" href={managePath(booking.reference) + MOVE_SEARCH}>
            {manage.move.action}
          </Link>
          {isEditable(managed) && (
            <Link class="button" href={managePath(booking.reference) + EDIT_SEARCH}>
              {partyText.edit.action}
            </Link>
          )}
          {cancelButton}
        </p>
        {dialog}
      </Panel>
    );
  }
  if (canCancel && isOccupying(booking.status)) {
    return (
      <Panel title={words.title}>
        <p class="muted">{words.onlyWithdraw}</p>
        <p>{cancelButton}</p>
        {dialog}
      </Panel>
    );
  }
  if (isOccupying(booking.status) && Date.parse(booking.endsAt) > Date.now()) {
    return (
      <Panel title={words.title}>
        <p>{words.closed(deadline)}</p>
        <Contact />
      </Panel>
    );
  }
  return (
    <Panel title={words.againTitle}>
      {isOccupying(booking.status) && <p class="muted">{words.past}</p>}
      <p>
        <Link class="button primary" href={`/book/${booking.service}`}>
          {words.bookAgain}
        </Link>
      </p>
    </Panel>
  );
}
