import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { isSameEmail } from "../../domain/core/text/contact.ts";
import type { Linked } from "../../domain/core/token.ts";
import { htmlOf } from "../../domain/notices/html.ts";
import type { Attachment } from "../../domain/notices/invitation.ts";
import { atSiteOf, type Look, lookOf } from "../../domain/notices/look.ts";
import { type Message, withLink } from "../../domain/notices/message.ts";
import { isGuestAudience } from "../../domain/notices/settings.ts";
import { type Channel, idempotencyKeyOf, type Job, resultOf, type SendResult } from "../followers/delivery/channel.ts";
import { without } from "../platform/log.ts";
import { METHODS, type NotificationProvider, type SentNotice } from "./notifications.ts";

/** All that the request is made from, the token aside, so that a retry is the same whatever settings have changed. */
export interface StoredMessage extends Message {
  notice: SentNotice;
  /** Whose link it gets, if not the booker's. */
  participantId?: string;
  /** That of the link when it was written, so that a message to an old address can never hold a new link. */
  linkGeneration?: number | undefined;
  /** Its link also proves that its reader has the address. */
  hasProof?: boolean;
  /** Anyone could have caused it, so it counts against its recipient's allowance. */
  isRationed?: boolean | undefined;
  /** It waits, and an undo may yet take it back. */
  isRecallable?: boolean | undefined;
  origin: string;
  /** Left out for English. */
  locale?: Locale | undefined;
  look?: Look | undefined;
  replyTo?: string | undefined;
  attachment?: Attachment | undefined;
  furtherAttachments?: Attachment[] | undefined;
}

export function storedMessageOf(
  message: Message & Pick<StoredMessage, "notice" | "origin" | "linkGeneration" | "isRationed">,
  locale: Locale,
  catalog: Catalog,
  { isDry }: NotificationProvider,
): StoredMessage {
  const content = { ...message, locale: locale === "en" ? undefined : locale };
  if (isDry) return content;
  return { ...content, look: lookOf(catalog.settings), replyTo: catalog.settings.mail.replyTo ?? undefined };
}

/** A provider's error goes into the trail, and may quote the message. The tokens are the link's values. */
const withoutToken = (error: string, link: string): string => without(error, link.match(/(?<==)[^&]+/g) ?? []);

export type LinkTo = (link: Linked & Pick<StoredMessage, "hasProof">, origin: string, participantId?: string) => string;

/** Counts a message to an address. False if that has had its share. */
export type Ration = (recipient: string, notice: SentNotice) => Promise<boolean>;

const OVER_RATION: SendResult = {
  isSent: false,
  error: "Held back: guests' requests have caused too many messages to this address within an hour.",
  isWorthRetrying: false,
};

/** Whether a job for the guest would go to another address than the one that is theirs now. */
export const isMisaddressed = ({ audience, content }: Job<StoredMessage>, email: string | null | undefined): boolean =>
  isGuestAudience(audience) && !isSameEmail(content.recipient, email ?? "");

/** What every mail channel has. The link holds a token, so it is put in only as a message goes out. */
export const mailingThrough = (
  provider: NotificationProvider,
  linkTo: LinkTo,
  ration?: Ration,
): Pick<Channel<StoredMessage>, "name" | "provider" | "jobsPerSecond" | "events" | "send"> => ({
  name: "mail",
  provider: provider.name,
  jobsPerSecond: provider.messagesPerSecond,
  events: { sent: "notification_sent", failed: "notification_failed" },
  async send(job: Job<StoredMessage>): Promise<SendResult> {
    const {
      origin,
      participantId,
      linkGeneration,
      hasProof,
      isRationed,
      isRecallable: _,
      locale = "en",
      look = {},
      ...message
    } = job.content;
    const { reference } = job;
    // A message that was held back has had an attempt, so staff can send it after all.
    if (isRationed && job.attempts === 0 && ration && !(await ration(message.recipient, message.notice)))
      return OVER_RATION;
    const link = linkTo({ reference, linkGeneration, hasProof }, origin, participantId);
    const text = withLink(message.text, link);
    const html = provider.isDry ? "" : htmlOf({ subject: message.subject, text }, locale, atSiteOf(link, look));
    const outgoing = { ...message, text, html, reference, idempotencyKey: idempotencyKeyOf(job) };
    const result = await resultOf(() => provider[METHODS[message.notice]](outgoing));
    return result.isSent ? result : { ...result, error: withoutToken(result.error, link) };
  },
});
