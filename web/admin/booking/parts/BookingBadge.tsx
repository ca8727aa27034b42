import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { isNoShow, isOpenInvitation } from "./conditions.ts";
import { statusOf } from "./wording.ts";

export function BookingBadge({ booking }: { booking: BookingView }): JSX.Element {
  if (!isNoShow(booking) && !isOpenInvitation(booking)) return <StatusBadge status={booking.status} />;
  return (
    <span class="badge warn">
      <Icon name={isNoShow(booking) ? "barred" : "clock"} />
      {statusOf(booking)}
    </span>
  );
}
