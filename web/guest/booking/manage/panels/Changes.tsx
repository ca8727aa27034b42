import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatReference } from "../../../../../domain/core/reference.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Link } from "../../../../ui/router.tsx";
import { ReachUs } from "../../../panels/ReachUs.tsx";
import { partyText } from "../../party/strings.ts";
import { isAhead } from "../../summary/parts.ts";
import { CancelDialog } from "../CancelDialog.tsx";
import { isCorrectable } from "../Correct.tsx";
import { isEditable } from "../Edit.tsx";
import { isInvited, type Managed } from "../managed.ts";
import { stepHref } from "../steps.ts";
import { manage } from "../strings.ts";

const words = manage.changes;

function BookAgain({ parts }: Managed): JSX.Element {
  const [first, ...later] = parts.map(({ booking }) => booking.service);
  return (
    <p class="panel-actions">
      <Link class="button primary" href={`/book/${first}${later.length > 0 ? `?then=${later.join()}` : ""}`}>
        {words.bookAgain}
      </Link>
    </p>
  );
}

function MoveOrCancel(managed: Managed): JSX.Element {
  const { booking, ahead, canChange, canCancel, changeDeadline } = managed;
  const [isCancelling, setCancelling] = useState(false);
  const deadline = formatDateTime(changeDeadline, zoneOf(booking));
  if (!canChange && !canCancel) {
    return (
      <div class="notice">
        <p class="small">
          {words.closed(deadline)} <code class="panel-aside">{formatReference(booking.reference)}</code>
        </p>
        <ReachUs />
      </div>
    );
  }
  const until = booking.status === "pending" ? words.requestUntil : words.until;
  // That it can be changed until it starts goes without saying.
  const note = canChange ? changeDeadline !== booking.startsAt && until(deadline) : words.onlyWithdraw;
  // Join is the main button where there is one.
  const hasJoin = ahead.some((part) => part.booking.meetingUrl);
  return (
    <>
      <p class="panel-actions manage-changes">
        {canChange && (
          <Link class={hasJoin ? "button" : "button primary"} href={stepHref(managed, "move")}>
            {manage.move.action}
          </Link>
        )}
        <Button onClick={() => setCancelling(true)}>{manage.cancel.action}</Button>
      </p>
      {note && <p class="muted small">{note}</p>}
      {isCancelling && <CancelDialog {...managed} onClose={() => setCancelling(false)} />}
    </>
  );
}

/** What the guest can still do: move or cancel, ask the staff to, or book anew. */
export function Changes(managed: Managed): JSX.Element {
  const { booking, parts, canChange } = managed;
  if (!isAhead(booking) && booking.status !== "pending") return <BookAgain {...managed} />;
  // A visit's services are edited one by one, in their own panel.
  const mayEdit = canChange && parts.length === 1 && !isInvited(booking) && isEditable(managed);
  return (
    <>
      {booking.stage === "booked" && !isInvited(booking) && <MoveOrCancel {...managed} />}
      {(mayEdit || isCorrectable(managed)) && (
        <p class="panel-links">
          {mayEdit && <Link href={stepHref(managed, "edit")}>{partyText.edit.action}</Link>}
          {isCorrectable(managed) && <Link href={stepHref(managed, "details")}>{manage.correct.action}</Link>}
        </p>
      )}
    </>
  );
}
