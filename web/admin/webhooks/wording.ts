import type { WebhookView } from "../../../domain/webhooks/routes.ts";
import {
  customerWebhookTypeOf,
  subscriptionWebhookTypeOf,
  TOLD_CUSTOMER_EVENTS,
  TOLD_EVENTS,
  TOLD_SUBSCRIPTION_EVENTS,
  webhookTypeOf,
} from "../../../domain/webhooks/types.ts";
import { formatInstant, localZone } from "../../language/format.ts";
import { trail } from "../desk/replay/strings.ts";
import { webhooks } from "./strings.ts";

export const TYPE_OPTIONS = [
  ...TOLD_EVENTS.map((type) => ({ value: webhookTypeOf(type), label: trail.events[type] })),
  ...TOLD_SUBSCRIPTION_EVENTS.map((type) => ({
    value: subscriptionWebhookTypeOf(type),
    label: webhooks.subscriptionTypes[type],
  })),
  ...TOLD_CUSTOMER_EVENTS.map((type) => ({ value: customerWebhookTypeOf(type), label: webhooks.customerTypes[type] })),
];

export const typeLabel = (type: string | null): string =>
  TYPE_OPTIONS.find(({ value }) => value === type)?.label ?? trail.notices.webhook;

export const nameOf = ({ description, url }: WebhookView): string => description || new URL(url).host;

export const momentOf = (at: string): string =>
  formatInstant(at, localZone, { dateStyle: "medium", timeStyle: "short" });
