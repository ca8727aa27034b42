import type { JSX } from "preact";
import { formatReference } from "../../../../../domain/core/reference.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { QrCode } from "../../../../ui/QrCode.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { isAhead, isSoon } from "../../summary/parts.ts";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.checkIn;

/** The code holds the reference alone, so showing it gives nobody the booking. It unfolds when it is soon needed. */
export function CheckIn({ ahead }: Managed): JSX.Element | null {
  const booking = ahead.find((part) => part.booking.isAtVenue)?.booking;
  if (booking?.status !== "confirmed" || !isAhead(booking)) return null;
  const { reference, checkedInAt, checkInBy } = booking;
  const zone = zoneOf(booking);
  if (checkedInAt) {
    return (
      <Fold key="done" title={words.title} startsOpen>
        <p class="panel-standing">{words.done(formatDateTime(checkedInAt, zone))}</p>
      </Fold>
    );
  }
  return (
    <Fold title={words.title} hint={formatReference(reference)} startsOpen={isSoon(booking) || "where there is room"}>
      <div class="manage-check-in">
        <QrCode text={reference} label={words.code} sizePx={116} />
        <p class="small">
          <span class="muted">{words.text}</span> <code>{formatReference(reference)}</code>
        </p>
      </div>
      {checkInBy && <p class="small">{words.by(formatDateTime(checkInBy, zone))}</p>}
    </Fold>
  );
}
