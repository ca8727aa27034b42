import type { JSX } from "preact";
import { api } from "../../../../api/client.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Link } from "../../../../ui/router.tsx";
import { Loaded } from "../../../../ui/states.tsx";
import { useLoad } from "../../../../ui/useLoad.ts";
import { managePath } from "../../../links/tokens.ts";
import { Fold } from "../../../panels/Fold.tsx";
import { Standing } from "../../summary/Standing.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.series;

export function Series({ booking, token, outcome }: Managed): JSX.Element | null {
  const { reference, series, revision } = booking;
  const timezone = zoneOf(booking);
  const load = useLoad(
    (signal) => series && api("GET /api/bookings/manage/:reference/series", { params: { reference }, token, signal }),
    [reference, revision, outcome],
  );
  if (!series) return null;
  return (
    <Fold title={words.title} hint={load.data && words.dates(load.data.bookings.length)}>
      <Loaded load={load}>
        {({ bookings }) => (
          <ol class="panel-rows small">
            {bookings.map(({ booking: date, manageToken }) => (
              <li key={date.reference}>
                {date.reference === reference ? (
                  <span aria-current="page">
                    <strong>{formatDateTime(date.startsAt, timezone)}</strong>{" "}
                    <span class="panel-aside muted small">{words.current}</span>
                  </span>
                ) : (
                  <Link href={`${managePath(date.reference)}#token=${manageToken}`}>
                    {formatDateTime(date.startsAt, timezone)}
                  </Link>
                )}
                {date.reference !== reference && <Standing booking={date} />}
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </Fold>
  );
}
