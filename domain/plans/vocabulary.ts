export const SUBSCRIPTION_STATUSES = [
  "requested",
  "rejected",
  "planned",
  "trial",
  "active",
  "canceled",
  "expired",
  "suspended",
] as const;
export type SubscriptionStatus = (typeof SUBSCRIPTION_STATUSES)[number];

export const SUBSCRIPTION_EVENT_TYPES = [
  "created",
  "approved",
  "rejected",
  "cancelled",
  "cancellation_revoked",
  "suspended",
  "resumed",
  "invoiced",
  "invoice_paid",
  "link_replaced",
  "link_resent",
  "erased",
  "notification_sent",
  "notification_failed",
  "webhook_sent",
  "webhook_failed",
] as const;
export type SubscriptionEventType = (typeof SUBSCRIPTION_EVENT_TYPES)[number];
