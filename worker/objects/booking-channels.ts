import type { Env } from "../env.ts";
import { calendarChannel } from "./calendar/channel.ts";
import { calendarProviderOf } from "./calendar/providers.ts";
import type { Channel } from "./channel.ts";
import { bookingMailOf } from "./mail/channels.ts";
import { bookingWebhooksOf } from "./webhooks/channels.ts";

export const channelsOf = (env: Env): Channel[] => [
  bookingMailOf(env),
  calendarChannel(calendarProviderOf(env)),
  bookingWebhooksOf(env),
];
