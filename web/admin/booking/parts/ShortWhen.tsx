import type { JSX } from "preact";
import { formatTimeRange } from "../../../language/format.ts";
import { formatNearDate } from "./wording.ts";
import "./side-panel.css";

/** A date and its times, on one line of a panel where they fit. */
export function ShortWhen({ startsAt, endsAt, zone }: { startsAt: string; endsAt: string; zone: string }): JSX.Element {
  return (
    <strong class="short-when">
      <span>{formatNearDate(startsAt, zone)}</span> <span>{formatTimeRange(startsAt, endsAt, zone)}</span>
    </strong>
  );
}
