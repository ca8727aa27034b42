import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { BEFORE_TIME, formatShortDate, formatTimeRange, zoneCity } from "../../../language/format.ts";
import "../../desk/unbroken.css";

/** A booking's date and times on its service's clock. A narrow line breaks between the two. */
export function BookingTime({ booking, withZone }: { booking: BookingView; withZone?: boolean }): JSX.Element {
  const { startsAt, endsAt, serviceTimezone: zone } = booking;
  return (
    <>
      {formatShortDate(startsAt, zone)}
      {BEFORE_TIME}
      <span class="unbroken">
        {formatTimeRange(startsAt, endsAt, zone)}
        {withZone && ` · ${zoneCity(zone)}`}
      </span>
    </>
  );
}
