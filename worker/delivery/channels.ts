import type { Env } from "../env.ts";
import { calendarChannel } from "./calendar/channel.ts";
import { calendarProviderOf } from "./calendar/providers.ts";
import type { Channel } from "./channel.ts";
import { mailChannelsOf } from "./mail/channels.ts";
import { webhookChannelsOf } from "./webhooks/channels.ts";

export const channelsOf = (env: Env): Channel[] => [
  ...mailChannelsOf(env),
  calendarChannel(calendarProviderOf(env)),
  ...webhookChannelsOf(env),
];
