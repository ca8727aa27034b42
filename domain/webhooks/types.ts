import { EVENT_TYPES, type EventType } from "../booking/vocabulary.ts";

/** Bookkeeping and staff's own notes stay inside, and `submitted` is told as `created`. Any other type goes out. */
const UNTOLD = [
  "availability_checked",
  "note_added",
  "submitted",
  "notification_sent",
  "notification_failed",
  "calendar_synced",
  "calendar_failed",
  "webhook_sent",
  "webhook_failed",
] as const satisfies EventType[];

export type ToldEvent = Exclude<EventType, (typeof UNTOLD)[number]>;
export type WebhookType = `booking.${ToldEvent}`;

export const isTold = (type: EventType): type is ToldEvent => !UNTOLD.some((each) => each === type);

export const TOLD_EVENTS: ToldEvent[] = EVENT_TYPES.filter(isTold);

export const webhookTypeOf = (type: ToldEvent): WebhookType => `booking.${type}`;

export const WEBHOOK_TYPES: WebhookType[] = TOLD_EVENTS.map(webhookTypeOf);
