import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  dateIn,
  formatInstant,
  formatTime,
  formatTimeRange,
  localZone,
  zoneCity,
} from "../../../../language/format.ts";
import { Button } from "../../../../ui/Button.tsx";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Icon } from "../../../../ui/Icon.tsx";
import { Link } from "../../../../ui/router.tsx";
import { account } from "../../../accounts/strings.ts";
import { manageLink } from "../../../links/tokens.ts";
import { formatNearDate } from "../../summary/Appointment.tsx";
import { isAhead, namesOf, spanOf, standingParts } from "../../summary/parts.ts";
import { Standing } from "../../summary/Standing.tsx";
import type { Entry } from "./entries.ts";
import "../../../panels/link-rows.css";

const STEP = 20;

function Row({ entry }: { entry: Entry }): JSX.Element {
  const [first] = entry;
  const parts = first.booking.visit ? standingParts(entry.map((each) => each.booking)) : [first.booking];
  const [booking = first.booking] = parts;
  const { startsAt, endsAt } = spanOf(parts);
  const zone = zoneOf(booking);
  const notes = [
    formatTime(startsAt, zone) !== formatTime(startsAt, localZone) && account.timeIn(zoneCity(zone)),
    booking.series && entry.length > 1 && account.moreDates(entry.length - 1),
  ].filter(Boolean);
  return (
    <li>
      <Link href={manageLink(first.booking.reference, first.manageToken)}>
        <span class={isAhead(booking) ? "mine-day" : "mine-day over"} aria-hidden="true">
          {formatInstant(startsAt, zone, { month: "short" })}
          <b>{Number(dateIn(startsAt, zone).slice(8))}</b>
        </span>
        <div>
          <h3>{namesOf(parts)}</h3>
          <p class="appointment-text muted small">
            {[formatNearDate(startsAt, zone), formatTimeRange(startsAt, endsAt, zone), notes.join(" · ")]
              .join("\n")
              .trim()}
          </p>
          {booking.status !== "confirmed" && (
            <p>
              <Standing booking={booking} />
            </p>
          )}
        </div>
        <Icon name="right" />
      </Link>
    </li>
  );
}

export function BookingList({ entries }: { entries: Entry[] }): JSX.Element {
  const [shown, setShown] = useState(STEP);
  return (
    <>
      <ul class="link-rows">
        {entries.slice(0, shown).map((entry) => (
          <Row key={entry[0].booking.reference} entry={entry} />
        ))}
      </ul>
      {entries.length > shown && <Button onClick={() => setShown(shown + STEP)}>{account.more}</Button>}
    </>
  );
}
