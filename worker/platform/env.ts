import type { Customer } from "../objects/customer.ts";
import type { Directory } from "../objects/directory.ts";
import type { LiveHub } from "../objects/live-hub.ts";
import type { ResourceDay } from "../objects/resource-day.ts";
import type { ServiceDay } from "../objects/service-day.ts";
import type { Subscription } from "../objects/subscription.ts";
import type { LimitSettings } from "./allowances.ts";

/** Bindings from wrangler.jsonc, and the settings that docs/operator/configuration.md describes. */
export interface Env extends LimitSettings {
  ASSETS: Fetcher;
  DB: D1Database;
  SERVICE_DAYS: DurableObjectNamespace<ServiceDay>;
  RESOURCE_DAYS: DurableObjectNamespace<ResourceDay>;
  SUBSCRIPTIONS: DurableObjectNamespace<Subscription>;
  CUSTOMERS: DurableObjectNamespace<Customer>;
  DIRECTORY: DurableObjectNamespace<Directory>;
  LIVE_HUB: DurableObjectNamespace<LiveHub>;
  /** Answers with the manuals' folder as it is now. Only a local server has it. */
  MANUAL_FOLDER?: Fetcher;
  /** `true` where a local server filled this store with the sample data. It is no setting. */
  IS_SAMPLE_STORE?: string;
  LINK_SECRET: string;
  ADMIN_SHARED_SECRET?: string;
  BOOKING_BASE_URL?: string;
  NOTIFICATION_PROVIDER?: string;
  RESEND_API_KEY?: string;
  RESEND_API_URL?: string;
  MAIL_FROM?: string;
  CALENDAR_PROVIDER?: string;
  GOOGLE_CLIENT_EMAIL?: string;
  GOOGLE_PRIVATE_KEY?: string;
  GOOGLE_CALENDAR_ID?: string;
  GOOGLE_API_URL?: string;
  TURNSTILE_SITE_KEY?: string;
  TURNSTILE_SECRET_KEY?: string;
  TURNSTILE_API_URL?: string;
  WEBHOOKS_ALLOW_PRIVATE?: string;
  DEFAULT_TIMEZONE?: string;
  RETENTION_DAYS?: string;
  ACCESS_TEAM_DOMAIN?: string;
  ACCESS_AUDIENCE?: string;
}
