import type { JSX } from "preact";
import { api } from "../../../../api/client.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Link } from "../../../../ui/router.tsx";
import { StatusBadge } from "../../../../ui/StatusBadge.tsx";
import { Loaded } from "../../../../ui/states.tsx";
import { useLoad } from "../../../../ui/useLoad.ts";
import { managePath } from "../../../links/tokens.ts";
import { Panel } from "../../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.series;

/** A longer list starts folded. */
const MOST_DATES_UNFOLDED = 8;

export function Series({ booking, token, outcome }: Managed): JSX.Element | null {
  const { reference, series, revision } = booking;
  const timezone = zoneOf(booking);
  const load = useLoad(
    (signal) => series && api("GET /api/bookings/manage/:reference/series", { params: { reference }, token, signal }),
    [reference, revision, outcome],
  );
  if (!series) return null;
  return (
    <Panel title={words.title}>
      <Loaded load={load}>
        {({ bookings }) => (
          <details class="panel-reveal" open={bookings.length <= MOST_DATES_UNFOLDED}>
            <summary>{words.dates(bookings.length)}</summary>
            <ol class="panel-rows">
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
                  <StatusBadge status={date.status} />
                </li>
              ))}
            </ol>
          </details>
        )}
      </Loaded>
    </Panel>
  );
}
