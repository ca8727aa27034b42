import type { JSX } from "preact";
import { api } from "../../../../api/client.ts";
import { Link } from "../../../../ui/router.tsx";
import { Loaded } from "../../../../ui/states.tsx";
import { bookingAddress } from "../../../desk/address.ts";
import { useLiveLoad } from "../../../desk/live.ts";
import { Card } from "../../../desk/record/Card.tsx";
import { BookingBadge } from "../../parts/BookingBadge.tsx";
import { BookingTime } from "../../parts/BookingTime.tsx";
import { bookingText } from "../../strings.ts";
import { isPast, type Moment } from "../record.ts";

const words = bookingText.series;

export function Series(moment: Moment): JSX.Element {
  const { reference, status, startsAt, series } = moment.record.booking;
  const dates = useLiveLoad(
    (signal) => api("GET /api/admin/bookings/:reference/series", { params: { reference }, signal }),
    [reference, status, startsAt],
  );
  const hints = [series && words.position(series.index + 1, series.count), isPast(moment) && words.asOfNow];
  return (
    <Card title={words.title} hint={hints.filter(Boolean).join(" · ")}>
      <Loaded load={dates}>
        {({ bookings }) => (
          <ol class="plain-list panel-rows">
            {bookings.map((date) => (
              <li key={date.reference} aria-current={date.reference === reference}>
                {date.reference === reference ? (
                  <strong>
                    <BookingTime booking={date} />
                  </strong>
                ) : (
                  <Link href={bookingAddress(date.reference)}>
                    <BookingTime booking={date} />
                  </Link>
                )}
                <BookingBadge booking={date} />
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </Card>
  );
}
