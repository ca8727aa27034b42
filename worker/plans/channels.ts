import type { SubscriptionEvent } from "../../domain/plans/events.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import type { Channel } from "../delivery/channel.ts";
import type { Env } from "../env.ts";

export const subscriptionChannelsOf = (_env: Env): Channel<unknown, SubscriptionEvent, Subscription>[] => [];
