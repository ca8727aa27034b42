import type { JSX } from "preact";
import { formatDate, formatDateTime, formatTimeRange, formatZone, zoneCity } from "../../language/format.ts";
import { extras } from "./strings.ts";

export interface Zones {
  /** The guest's own. */
  timezone: string;
  serviceTimezone: string;
  isAtVenue: boolean;
}

/** Whoever comes in person needs the time that the venue's clock shows. */
export const zoneOf = ({ timezone, serviceTimezone, isAtVenue }: Zones): string =>
  isAtVenue ? serviceTimezone : timezone;

/** The start in another zone, where it reads differently there. */
export function OwnTime({ startsAt, shown, own }: Record<"startsAt" | "shown" | "own", string>): JSX.Element | null {
  const start = formatDateTime(startsAt, own);
  return start === formatDateTime(startsAt, shown) ? null : (
    <p class="muted small">{extras.ownTime(start, zoneCity(own))}</p>
  );
}

/** An appointment: its date, its times, the zone that they are in, and the guest's own time beside a venue's. */
export function When({ startsAt, endsAt, ...zones }: Zones & Record<"startsAt" | "endsAt", string>): JSX.Element {
  const zone = zoneOf(zones);
  return (
    <div>
      <p>{formatDate(startsAt, zone)}</p>
      <p>
        <strong>{formatTimeRange(startsAt, endsAt, zone)}</strong>
      </p>
      <p class="muted small">{formatZone(zone, startsAt)}</p>
      <OwnTime startsAt={startsAt} shown={zone} own={zones.timezone} />
    </div>
  );
}
