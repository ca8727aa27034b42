import type { JSX } from "preact";
import { Icon } from "../../../ui/Icon.tsx";
import { isMark, MARKS } from "./marks.ts";
import type { Look } from "./stop.ts";
import "./Marker.css";

/** An event's stop on the trail and on the scrubber. Hollow while replay has not reached it. */
export function Marker({ look: [tone, icon], isAhead }: { look: Look; isAhead: boolean }): JSX.Element {
  return (
    <span class="marker" data-tone={tone} data-ahead={isAhead}>
      {icon &&
        (isMark(icon) ? (
          <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
            <path d={MARKS[icon]} />
          </svg>
        ) : (
          <Icon name={icon} />
        ))}
    </span>
  );
}
