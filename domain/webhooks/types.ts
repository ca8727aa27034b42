import { DELIVERY_EVENT_TYPES, EVENT_TYPES, type EventType } from "../booking/state/vocabulary.ts";
import { CUSTOMER_EVENT_TYPES, type CustomerEventType } from "../customers/vocabulary.ts";
import { SUBSCRIPTION_EVENT_TYPES, type SubscriptionEventType } from "../plans/vocabulary.ts";

/** Bookkeeping and staff's own notes stay inside, and `submitted` is told as `created`. Any other type goes out. */
const UNTOLD = [
  "availability_checked",
  "note_added",
  "note_removed",
  "link_resent",
  "messaged",
  "message_withdrawn",
  "submitted",
  ...DELIVERY_EVENT_TYPES,
] as const satisfies (EventType | CustomerEventType)[];

type Told<Type> = Exclude<Type, (typeof UNTOLD)[number]>;

export type ToldEvent = Told<EventType>;
export type ToldSubscriptionEvent = Told<SubscriptionEventType>;
export type ToldCustomerEvent = Told<CustomerEventType>;
export type WebhookType =
  `booking.${ToldEvent}` | `subscription.${ToldSubscriptionEvent}` | `customer.${ToldCustomerEvent}`;

export const WEBHOOK_SUBJECTS = ["booking", "subscription", "customer"] as const;

export const isTold = <Type extends string>(type: Type): type is Told<Type> => !UNTOLD.some((each) => each === type);

export const TOLD_EVENTS: ToldEvent[] = EVENT_TYPES.filter(isTold);
export const TOLD_SUBSCRIPTION_EVENTS: ToldSubscriptionEvent[] = SUBSCRIPTION_EVENT_TYPES.filter(isTold);
export const TOLD_CUSTOMER_EVENTS: ToldCustomerEvent[] = CUSTOMER_EVENT_TYPES.filter(isTold);

export const webhookTypeOf = (type: ToldEvent): WebhookType => `booking.${type}`;
export const subscriptionWebhookTypeOf = (type: ToldSubscriptionEvent): WebhookType => `subscription.${type}`;
export const customerWebhookTypeOf = (type: ToldCustomerEvent): WebhookType => `customer.${type}`;

export const WEBHOOK_TYPES: WebhookType[] = [
  ...TOLD_EVENTS.map(webhookTypeOf),
  ...TOLD_SUBSCRIPTION_EVENTS.map(subscriptionWebhookTypeOf),
  ...TOLD_CUSTOMER_EVENTS.map(customerWebhookTypeOf),
];
