import { subscriptionTokenOf, subscriptionUrlOf } from "../../domain/core/token.ts";
import { withLink } from "../../domain/notices/message.ts";
import { isGuestAudience } from "../../domain/notices/settings.ts";
import { noticeStrings } from "../../domain/notices/strings.ts";
import { composeSubscriberMessage } from "../../domain/notices/subscriptions.ts";
import type { SubscriptionEvent } from "../../domain/plans/events.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import { subscriptionPayloadOf } from "../../domain/webhooks/payload.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { notificationProviderOf } from "../notices/providers.ts";
import { rationOf } from "../notices/ration.ts";
import { isMisaddressed, mailingThrough, type StoredMessage, storedMessageOf } from "../notices/stored-message.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Env } from "../platform/env.ts";
import { webhookChannel } from "../webhooks/channels.ts";

function subscriberMail(env: Env): Channel<StoredMessage, SubscriptionEvent, Subscription> {
  const provider = notificationProviderOf(env);
  const notice = "subscription_update";
  return {
    ...mailingThrough(
      provider,
      (link, origin) =>
        subscriptionUrlOf(baseUrlOf(env, origin), link.reference, subscriptionTokenOf(env.LINK_SECRET, link)),
      rationOf(env),
    ),
    supersedes: (event) => (event.type === "link_replaced" && event.personal ? isGuestAudience : null),
    isMisaddressed: (job, { subscriber }) => isMisaddressed(job, subscriber?.email),
    deliveriesFor(event, subscription, catalog) {
      const message = composeSubscriberMessage(event, subscription, catalog);
      if (!message) return [];
      const { origin, locale, linkGeneration, plan } = subscription;
      const isRationed =
        event.actor.type === "guest" || (event.type === "approved" && !plan.requiresApproval) || undefined;
      const content = storedMessageOf(
        { ...message, notice, origin, linkGeneration, isRationed },
        locale,
        catalog,
        provider,
      );
      return [{ notice, audience: "guest", content }];
    },
    recordOf: ({ recipient, subject, text, locale = "en" }) => ({
      recipient,
      subject,
      text: withLink(text, noticeStrings[locale].subscriptionMail.hiddenLink),
    }),
  };
}

export const subscriptionChannelsOf = (env: Env): Channel<unknown, SubscriptionEvent, Subscription>[] => [
  subscriberMail(env),
  webhookChannel(env, subscriptionPayloadOf),
];
