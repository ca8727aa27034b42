import type { BookingView, EventView } from "../booking/schemas/answers.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { viewBooking } from "../booking/views/booking.ts";
import { viewEvent } from "../booking/views/trail.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Webhook } from "../catalog/settings.ts";
import type { CustomerEvent } from "../customers/events.ts";
import type { CustomerRecord } from "../customers/evolve.ts";
import type { CustomerEventView, CustomerStateView } from "../customers/routes.ts";
import { viewCustomerEvent, viewRecord } from "../customers/views.ts";
import type { SubscriptionEvent } from "../plans/events.ts";
import type { Subscription } from "../plans/evolve.ts";
import type { SubscriptionView } from "../plans/routes.ts";
import { viewSubscription, viewSubscriptionEvent } from "../plans/views.ts";
import { customerWebhookTypeOf, isTold, subscriptionWebhookTypeOf, type WebhookType, webhookTypeOf } from "./types.ts";

export interface Payload<Type extends string = string, Data = object> {
  type: Type;
  timestamp: string;
  data: Data;
}

export type BookingPayload = Payload<
  WebhookType,
  { booking: BookingView; actor: EventView["actor"]["type"]; change: EventView["data"] }
>;

/** `booking` is the state just after the event. To the outside, a hold begins when its guest gives their details. */
export function bookingPayloadOf(event: BookingEvent, booking: Booking, catalog: Catalog): BookingPayload | null {
  const type = event.type === "submitted" ? "created" : event.type;
  if (booking.stage === "draft" || !isTold(type)) return null;
  const { at, actor, data } = viewEvent(event);
  // The note on a payment or a refund is for staff.
  const { text: _, ...change } = data;
  return {
    type: webhookTypeOf(type),
    timestamp: at,
    data: { booking: viewBooking(catalog, booking), actor: actor.type, change },
  };
}

export type SubscriptionPayload = Payload<
  WebhookType,
  { subscription: SubscriptionView } & Omit<BookingPayload["data"], "booking">
>;

/** `subscription` is the state just after the event, and is told with the status that it had then. */
export function subscriptionPayloadOf(
  event: SubscriptionEvent,
  subscription: Subscription,
): SubscriptionPayload | null {
  const { type, at, actor, data } = viewSubscriptionEvent(event);
  if (!isTold(type)) return null;
  return {
    type: subscriptionWebhookTypeOf(type),
    timestamp: at,
    data: { subscription: viewSubscription(subscription, event.atMs), actor: actor.type, change: data },
  };
}

export type CustomerPayload = Payload<
  WebhookType,
  {
    customer: Omit<CustomerStateView, "notes" | "alerts" | "blockReason">;
    actor: EventView["actor"]["type"];
    change: Pick<CustomerEventView["data"], "fields" | "other">;
  }
>;

/** `record` is the state just after the event. Notes, alerts and the reason for a block are for staff. */
export function customerPayloadOf(event: CustomerEvent, record: CustomerRecord): CustomerPayload | null {
  const { type, at, actor, data } = viewCustomerEvent(event);
  if (!isTold(type)) return null;
  const { notes: _, alerts: __, blockReason: ___, ...customer } = viewRecord(record);
  return {
    type: customerWebhookTypeOf(type),
    timestamp: at,
    data: { customer, actor: actor.type, change: { fields: data.fields, other: data.other } },
  };
}

/** A payload's JSON as it would be had this participant been erased before. */
export function bodyWithoutParticipant(body: string, participantId: string): string {
  const payload: BookingPayload = JSON.parse(body);
  const { booking } = payload.data;
  const participants = booking.participants.map((each) =>
    each.id === participantId ? { ...each, name: null, email: null } : each,
  );
  return JSON.stringify({ ...payload, data: { ...payload.data, booking: { ...booking, participants } } });
}

/** An endpoint never hears of what happened before it was added, even when an old log is read again. */
export const wants = (webhook: Webhook, { type, timestamp }: Payload<WebhookType>): boolean =>
  webhook.state === "active" && Date.parse(timestamp) >= webhook.createdAtMs && (webhook.types?.includes(type) ?? true);
