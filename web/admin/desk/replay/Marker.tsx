import type { JSX } from "preact";
import { Icon } from "../../../ui/Icon.tsx";
import type { Look } from "./stop.ts";
import "./Marker.css";

/** An event's stop on the trail and on the scrubber. Hollow while replay has not reached it. */
export function Marker({ look: [tone, icon], isAhead }: { look: Look; isAhead: boolean }): JSX.Element {
  return (
    <span class="marker" data-tone={tone} data-ahead={isAhead}>
      {icon && <Icon name={icon} />}
    </span>
  );
}
