import type { JSX } from "preact";
import type { EventType } from "../../../../domain/booking/vocabulary.ts";
import { Icon, type IconName } from "../../../ui/Icon.tsx";
import "./Marker.css";

/** Turning points and failures have an icon; routine events are plain dots. */
const LOOKS: Record<EventType, [tone: "accent" | "good" | "warn" | "danger" | "plain", icon?: IconName]> = {
  created: ["accent", "clock"],
  availability_checked: ["plain"],
  confirmed: ["good", "check"],
  rejected: ["danger", "barred"],
  rescheduled: ["accent", "right"],
  cancelled: ["plain", "cross"],
  submitted: ["accent", "clock"],
  offered: ["accent", "clock"],
  accepted: ["good", "check"],
  expired: ["plain", "cross"],
  assigned: ["accent", "right"],
  resized: ["accent", "right"],
  details_edited: ["plain", "right"],
  note_added: ["plain", "dash"],
  answered: ["plain", "right"],
  repriced: ["plain", "right"],
  paid: ["good", "check"],
  refunded: ["plain", "right"],
  participant_invited: ["plain", "right"],
  participant_changed: ["plain", "right"],
  participant_answered: ["plain", "right"],
  participant_removed: ["plain", "right"],
  checked_in: ["good", "check"],
  erased: ["warn", "barred"],
  notification_sent: ["plain"],
  notification_failed: ["warn", "dash"],
  webhook_sent: ["plain"],
  webhook_failed: ["warn", "dash"],
  calendar_synced: ["plain"],
  calendar_failed: ["warn", "dash"],
};

export const isRoutine = (type: EventType): boolean => !LOOKS[type][1];

/** An event's stop on the trail and on the scrubber. Hollow while replay has not reached it. */
export function Marker({ type, isAhead }: { type: EventType; isAhead: boolean }): JSX.Element {
  const [tone, icon] = LOOKS[type];
  return (
    <span class="marker" data-tone={tone} data-ahead={isAhead}>
      {icon && <Icon name={icon} />}
    </span>
  );
}
