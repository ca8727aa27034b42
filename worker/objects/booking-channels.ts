import type { Channel } from "../followers/delivery/channel.ts";
import { bookingMailOf } from "../notices/channels.ts";
import { calendarChannel } from "../outside-calendars/channel.ts";
import { calendarProviderOf } from "../outside-calendars/providers.ts";
import type { Env } from "../platform/env.ts";
import { bookingWebhooksOf } from "../webhooks/channels.ts";

export const channelsOf = (env: Env): Channel[] => [
  bookingMailOf(env),
  calendarChannel(calendarProviderOf(env)),
  bookingWebhooksOf(env),
];
