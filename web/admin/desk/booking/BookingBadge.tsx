import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/api/views.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { isNoShow, isOpenInvitation } from "./conditions.ts";
import { FACT_WORDS } from "./wording.ts";

/** The status, with an invitation and a no-show called by their names. */
export function BookingBadge({ booking }: { booking: BookingView }): JSX.Element {
  if (!isNoShow(booking) && !isOpenInvitation(booking)) return <StatusBadge status={booking.status} />;
  return (
    <span class="badge warn">
      <Icon name={isNoShow(booking) ? "barred" : "clock"} />
      {FACT_WORDS.status(booking)}
    </span>
  );
}
