import { DELIVERY_EVENT_TYPES, type EventType } from "../booking/state/vocabulary.ts";
import type { ActorType } from "../core/events.ts";

export const ROUTINE_TYPES: readonly EventType[] = ["availability_checked", ...DELIVERY_EVENT_TYPES];

/** A step that only follows from another. A lapse or an offer is nobody's doing either, but it changes the day. */
export const isAutomatic = ({ type, actor }: { type: EventType; actor: { type: ActorType } }): boolean =>
  ROUTINE_TYPES.includes(type) || (type === "confirmed" && actor.type === "system");
