import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { isOpenInvitation } from "./conditions.ts";
import { statusOf } from "./wording.ts";

export function BookingBadge({ booking }: { booking: BookingView }): JSX.Element {
  if (!booking.isNoShow && !isOpenInvitation(booking)) return <StatusBadge status={booking.status} />;
  return (
    <span class="badge warn">
      <Icon name={booking.isNoShow ? "barred" : "clock"} />
      {statusOf(booking)}
    </span>
  );
}
