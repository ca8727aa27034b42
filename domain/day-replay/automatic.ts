import type { EventType } from "../booking/state/vocabulary.ts";
import type { ActorType } from "../core/events.ts";

export const ROUTINE_TYPES: readonly EventType[] = [
  "availability_checked",
  "notification_sent",
  "notification_failed",
  "calendar_synced",
  "calendar_failed",
  "webhook_sent",
  "webhook_failed",
];

/** A step that only follows from another. A lapse or an offer is nobody's doing either, but it changes the day. */
export const isAutomatic = ({ type, actor }: { type: EventType; actor: { type: ActorType } }): boolean =>
  ROUTINE_TYPES.includes(type) || (type === "confirmed" && actor.type === "system");
